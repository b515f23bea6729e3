using NoiseMap.Acoustics;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Traffic;

/// <summary>What a two-way road of one class and this many lanes typically carries.</summary>
internal sealed record TypicalRoad(DailyTraffic Traffic, int Lanes, double SpeedKmh, Pavement Pavement, double PavementAgeYears);

/// <summary>The table behind --assume-traffic.</summary>
internal sealed class TypicalTraffic(IReadOnlyDictionary<RoadClass, TypicalRoad> byClass)
{
    public static TypicalTraffic BuiltIn { get; } = Load();

    public TypicalRoad For(RoadClass? roadClass) => byClass[roadClass ?? RoadClass.Local];

    private static TypicalTraffic Load()
    {
        using var reader = new StreamReader(typeof(TypicalTraffic).Assembly.GetManifestResourceStream("typical-traffic.csv")!);
        static double Number(string text) => Text.NumberText.Parse(text, Text.Unit.None) ?? 0;
        return new(reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(line => line.Split(',')).ToDictionary(
            row => Enum.Parse<RoadClass>(row[0], ignoreCase: true),
            row => new TypicalRoad(new(new(Number(row[1]), Number(row[2])), new(Number(row[3]), Number(row[4]))), (int)Number(row[5]), Number(row[6]),
                Enum.Parse<Pavement>(row[7], ignoreCase: true), Number(row[8]))));
    }
}
