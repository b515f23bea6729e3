using System.Text.Json;

namespace NoiseMap.Acoustics;

internal enum Verdict
{
    MeetsBoth,
    MeetsDayOnly,
    MeetsNightOnly,
    ExceedsBoth,
    NoStandard,
    NoLevel,
}

/// <summary>A limit for the day and one for the night.</summary>
internal readonly record struct Limits(int Day, int Night)
{
    /// <summary>
    /// A level is rounded half up from the hundredths that tables show, so that a reader gets the same verdict. Equal
    /// passes, and so does silence.
    /// </summary>
    public static bool Meets(double? levelDb, int limitDb) =>
        levelDb is not { } db || Floor(Round(db, 2, MidpointRounding.AwayFromZero) + 0.5) <= limitDb;

    public static Verdict Judge(Limits? limits, double? dayDb, double? nightDb)
    {
        if ((dayDb ?? nightDb) is null)
            return Verdict.NoLevel;
        if (limits is not { } stated)
            return Verdict.NoStandard;
        return (Meets(dayDb, stated.Day), Meets(nightDb, stated.Night)) switch
        {
            (true, true) => Verdict.MeetsBoth,
            (true, false) => Verdict.MeetsDayOnly,
            (false, true) => Verdict.MeetsNightOnly,
            _ => Verdict.ExceedsBoth,
        };
    }
}

/// <summary>A country's limits, and the distances and lane counts that choose among them.</summary>
internal sealed class NoiseStandard
{
    private static readonly Lazy<NoiseStandard> BuiltIn = new(() =>
        Parse(new StreamReader(typeof(NoiseStandard).Assembly.GetManifestResourceStream("japan.json")!).ReadToEnd())
    );

    private readonly Dictionary<string, (double FromLanes, Limits Standard, Limits? Request)[]> byZone = [];
    private readonly (Limits Standard, Limits? Request) nearRoad;
    private readonly double narrowUpToLanes;
    private readonly double narrowM;
    private readonly double wideM;

    private NoiseStandard(JsonElement root)
    {
        static JsonElement Member(JsonElement owner, string name)
        {
            if (owner.TryGetProperty(name, out var value))
                return value;
            throw new FormatException($"\"{name}\" is missing.");
        }
        static double Number(JsonElement owner, string name)
        {
            var value = Member(owner, name).GetDouble();
            if (value is >= 0 and <= 1000)
                return value;
            throw new FormatException($"\"{name}\" must be from 0 to 1000.");
        }
        static Limits Pair(JsonElement owner, string name)
        {
            if (
                Member(owner, name).EnumerateArray().Select(item => item.TryGetInt32(out var db) ? db : -1).ToArray()
                is [>= 0 and var day, >= 0 and var night]
            )
                return new Limits(day, night);
            throw new FormatException($"\"{name}\" must be two whole numbers: day and night.");
        }
        static Limits? Request(JsonElement owner) =>
            owner.TryGetProperty("request", out _) ? Pair(owner, "request") : null;

        if (Number(root, "format_version") != 1)
            throw new FormatException("This NoiseMap reads standards of format_version 1 only.");
        var near = Member(root, "near_road");
        Name = Member(root, "name").ToString();
        AssessedWithinM = Number(root, "assessed_within_m");
        MunicipalTrunkFromLanes = Number(root, "municipal_trunk_from_lanes");
        Indoors = Pair(root, "indoors");
        narrowUpToLanes = Number(near, "up_to_lanes");
        narrowM = Number(near, "narrow_m");
        wideM = Number(near, "wide_m");
        nearRoad = (Pair(near, "standard"), Request(near));
        foreach (var zone in (string[])["AA", "A", "B", "C"])
        {
            byZone[zone] =
            [
                .. Member(Member(root, "zones"), zone)
                    .EnumerateArray()
                    .Select(row => (FromLanes: Number(row, "from_lanes"), Pair(row, "standard"), Request(row)))
                    .OrderBy(row => row.FromLanes),
            ];
            if (byZone[zone] is not [{ FromLanes: 0 }, ..])
                throw new FormatException($"Zone {zone} needs a row with \"from_lanes\": 0.");
        }
    }

    public static NoiseStandard Japan => BuiltIn.Value;

    public string Name { get; }

    public double AssessedWithinM { get; }

    public double MunicipalTrunkFromLanes { get; }

    public Limits Indoors { get; }

    public static NoiseStandard Parse(string json)
    {
        try
        {
            return new NoiseStandard(
                JsonElement.Parse(
                    json,
                    new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true }
                )
            );
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw new FormatException($"It is not a file of standards: {fault.Message}", fault);
        }
    }

    /// <summary>How far a trunk road's near-road space reaches from its edge.</summary>
    public double NearRoadM(int lanes) => lanes <= narrowUpToLanes ? narrowM : wideM;

    public (Limits Standard, Limits? Request) For(string zone, bool isNearRoad, int lanesFaced)
    {
        if (isNearRoad)
            return nearRoad;
        var found = Array.FindLast(byZone[zone], row => row.FromLanes <= lanesFaced);
        return (found.Standard, found.Request);
    }
}
