using System.Globalization;
using System.Text.RegularExpressions;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>
/// What a road's OpenStreetMap tags say, by the tagging customs of Japan. All of it is our own convention (grade D).
/// </summary>
internal readonly partial struct OsmWay(Attributes road)
{
    private readonly string? highway = road[RoadFields.Highway]?.ToLowerInvariant();

    /// <summary>Footways, tracks, steps and roads not yet built.</summary>
    public bool IsNotForMotorTraffic => highway is not null && Class is null;

    public bool IsLink => highway?.EndsWith("_link", StringComparison.Ordinal) == true;

    public bool IsDriveway => highway is "service" or "living_street";

    /// <summary>A private road still has its residents' cars.</summary>
    public bool IsClosedToCars =>
        road[RoadFields.Motorcar]?.ToLowerInvariant() is "no" or "agricultural" or "forestry" or "emergency";

    public bool IsRoundabout => road[RoadFields.Junction] is "roundabout" or "circular";

    public RoadClass? Class { get; } = ClassOf(road[RoadFields.Highway]);

    public bool IsOnewayByCustom => highway is "motorway" or "motorway_link" || IsRoundabout;

    public Structure? Structure
    {
        get
        {
            if (Says(road[RoadFields.Tunnel]) && road[RoadFields.Tunnel] != "building_passage")
                return Sites.Structure.Tunnel;
            if (Says(road[RoadFields.Bridge]))
                return Sites.Structure.Viaduct;
            if (Says(road[RoadFields.Embankment]))
                return Sites.Structure.Embankment;
            return Says(road[RoadFields.Cutting]) ? Sites.Structure.Cut : null;
        }
    }

    public int Layer =>
        int.TryParse(road[RoadFields.Layer], CultureInfo.InvariantCulture, out var layer) ? Clamp(layer, -5, 5) : 0;

    /// <summary>The middle of a range such as "3.0m〜5.5m", or its only end.</summary>
    public double? WidthM
    {
        get
        {
            if (
                road[RoadFields.WidthRange] is not { } range
                || Metres().Matches(Spellings.Fold(range)) is not { Count: 1 or 2 } ends
            )
                return null;
            return Max(ends.Average(end => double.Parse(end.Value, CultureInfo.InvariantCulture)), 1);
        }
    }

    public static RoadClass? ClassOf(string? highway) =>
        highway?.ToLowerInvariant().Replace("_link", "", StringComparison.Ordinal) switch
        {
            "motorway" => RoadClass.Expressway,
            "trunk" => RoadClass.National,
            "primary" or "secondary" => RoadClass.Prefectural,
            "tertiary" => RoadClass.Municipal,
            "unclassified" or "residential" or "living_street" or "service" or "road" or "busway" or "unknown" =>
                RoadClass.Local,
            _ => null,
        };

    private static bool Says(string? tag) =>
        tag is not null && Spellings.Key(tag) is not ("no" or "false" or "f" or "0" or "なし");

    [GeneratedRegex(@"[0-9]{1,2}(\.[0-9]+)?")]
    private static partial Regex Metres();
}
