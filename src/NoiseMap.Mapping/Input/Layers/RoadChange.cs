using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Input.Traffic;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>
/// What a scenario does to the roads that it picks. Of several values for one field a road must have one, and of
/// several fields all.
/// </summary>
internal sealed record RoadChange(Origin Scenario)
{
    private static readonly NoticeKind Cleared = NoticeKind.Assumption(
        "building_in_buffer",
        "Buildings that stand in a scenario's buffer strip were taken away.",
        "環境施設帯にかかる建物は、移転するものとして除きました。"
    );

    public IReadOnlyList<(string Field, string Value)> Where { get; init; } = [];

    public IReadOnlyList<(string Field, string Value)> Set { get; init; } = [];

    public double TrafficFactor { get; init; } = 1;

    public double BufferM { get; init; }

    /// <summary>Sets the fields of the features that it picks, and returns where those came from.</summary>
    public HashSet<Origin> ApplyToFields(IReadOnlyList<Feature> features)
    {
        var conditions = Where.Select(Read).ToLookup(entry => entry.Field, entry => entry.Value);
        var values = Set.Select(Read).ToList();
        static object? Has(Feature road, Field field) =>
            field == RoadFields.Id
                ? road.Id
                : road.Values.Own(field) ?? (field == RoadFields.Class ? new RoadTags(road.Values).MappedClass : null);
        static bool Equal(object? has, object wanted) =>
            has switch
            {
                string text => Spellings.Fold(text) == Spellings.Fold((string)wanted),
                // Whatever is not said to be porous is picked as one kind.
                Surfacing.Dense or Surfacing.Asphalt => wanted is not Surfacing.Porous,
                _ => wanted.Equals(has),
            };

        var picked = features
            .Where(road =>
                conditions.All(condition => condition.Any(wanted => Equal(Has(road, condition.Key), wanted)))
            )
            .ToList();
        if (picked.Count == 0 && Where.Count > 0)
        {
            var wanted = Origin.Shorten(string.Join(", ", Where.Select(entry => $"{entry.Field} = {entry.Value}")));
            throw new InputException(
                Scenario,
                $"no road has {wanted}. Check the spelling against the roads' attributes.",
                $"{wanted} に該当する道路がありません。道路の属性と表記を確認してください。"
            );
        }
        // A daily total that the scenario sets must not lose to hourly figures, nor a wall on both sides to one on one
        // side.
        Field[] outdated =
        [
            .. values.Exists(entry => entry.Field == RoadFields.Aadt) ? TrafficFields.Volumes : [],
            .. values.Exists(entry => entry.Field == RoadStructureFields.Wall)
                ? new[] { RoadStructureFields.LeftWall, RoadStructureFields.RightWall }
                : [],
        ];
        foreach (var road in picked)
        {
            Array.ForEach(outdated, field => road.Values.Set(field, null));
            values.ForEach(entry => road.Values.Set(entry.Field, ShareOf(road, entry.Field, entry.Value)));
            if (values.Exists(entry => entry.Field == RoadFields.Lanes))
                road.ThroughLanes = null;
            if (values.Exists(entry => TrafficFields.Volumes.Contains(entry.Field)))
                road.Source = new TrafficSource(Sourcing.Own) { Share = ShareFor(road) };
        }
        return [.. picked.Select(road => road.Origin)];
    }

    public Site ApplyToSite(Site site, HashSet<Origin> picked, NoticeLog log)
    {
        List<Road> roads =
        [
            .. site.Roads.Select(road =>
                !picked.Contains(road.Origin)
                    ? road
                    : road with
                    {
                        Traffic = road.Traffic * TrafficFactor,
                        HeavySpeedKmh = Set.Any(entry => Read(entry).Field == RoadFields.Speed)
                            ? Min(road.HeavySpeedKmh, road.SpeedKmh)
                            : road.HeavySpeedKmh,
                        VergeM = road.VergeM + BufferM,
                    }
            ),
        ];
        var buffered = roads.Where(road =>
            BufferM > 0 && picked.Contains(road.Origin) && road.Structure != Structure.Tunnel
        );
        var strips = buffered
            .SelectMany(road => road.Line.Zip(road.Line.Skip(1), (from, to) => (from, to, road.EdgeM)))
            .ToList();
        var index = new BoxIndex(
            strips.Select(strip => Box.Around(strip.from, strip.to).Grow(strip.EdgeM)),
            cellM: 100
        );
        var byFate = site.Buildings.ToLookup(building =>
            building.Footprint.Any(part =>
                index.Find(part.Bounds).Exists(i => part.DistanceTo(strips[i].from, strips[i].to) < strips[i].EdgeM)
            )
        );
        foreach (var building in byFate[true])
            log.Add(Cleared, building.Origin);
        return site with { Roads = roads, Buildings = [.. byFate[false]] };
    }

    /// <summary>Except on a one-way line, traffic means both directions: the whole of a divided road.</summary>
    private static double ShareFor(Feature road) =>
        new RoadTags(road.Values).Direction == Direction.Both ? road.Source.Share : 1;

    private static object ShareOf(Feature road, Field field, object value) =>
        value is double vehicles && TrafficFields.Volumes.Contains(field) ? vehicles * ShareFor(road) : value;

    private (Field Field, object Value) Read((string Field, string Value) entry)
    {
        if (RoadFields.Schema.Match(entry.Field) is not { } match)
        {
            var nearest = Spelling.Nearest(entry.Field, RoadFields.Schema.Fields.Select(field => field.Name));
            throw new InputException(
                Scenario,
                $"roads have no field \"{entry.Field}\". Did you mean {nearest}?",
                $"道路に「{entry.Field}」という項目はありません。{nearest} ではありませんか。"
            );
        }
        var field = RoadFields.Schema.Fields[match.FieldIndex];
        return field.Parse(entry.Value, decimalComma: false) is { } value && value != NumberField.Placeholder
            ? (field, value)
            : throw new InputException(
                Scenario,
                $"{entry.Field} is \"{entry.Value}\", but must be {field.Accepts.En}.",
                $"{entry.Field} の値が「{entry.Value}」です。{field.Accepts.Ja}を指定してください。"
            );
    }
}
