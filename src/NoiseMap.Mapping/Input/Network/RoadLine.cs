using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Input.Layers;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Network;

/// <summary>One mark of one line.</summary>
internal readonly record struct Mark(RoadLine Line, int Number)
{
    public Vec2 Place => Line.PlaceOf(Number);

    public Vec2 Along => Line.DirectionOf(Number);

    /// <summary>The other lines of its road that lie abreast of it.</summary>
    public Crossing[] Flanks => Line.Flanks?[Number] ?? [];

    /// <summary>
    /// As <see cref="RoadLine.Heading"/>. Traffic keeps left, so the outer line of a divided road has a heading even
    /// where none is stated.
    /// </summary>
    public int Heading
    {
        get
        {
            if (Line.Heading != 0)
                return Line.Heading;
            var sides = Flanks.Where(flank => flank.Role == Role.Carriageway).Select(flank => Sign(flank.LeftM));
            return sides.Distinct().ToList() is [var only] ? -only : 0;
        }
    }
}

/// <summary>
/// Where a cut across one line meets another: how far to the left, and the cosine between the two as they are drawn.
/// </summary>
internal readonly record struct Crossing(RoadLine Line, double ChainageM, double LeftM, double Cosine)
{
    public Role Role { get; init; }

    public Mark Mark => new(Line, Line.MarkAt(ChainageM));

    /// <summary>Which way its traffic runs, against the direction of the line that was cut across.</summary>
    public int Heading => Line.Heading * Sign(Cosine);
}

/// <summary>One line of a road's feature, with what tells which road it is part of.</summary>
internal sealed class RoadLine : MeasuredLine
{
    public RoadLine(Feature feature, RawLine raw)
        : base(raw.Points)
    {
        var values = feature.Values;
        var tags = new RoadTags(values);
        Feature = feature;
        Z = raw.Z;
        Class = tags.Class;
        Heading = tags.Direction.Heading();
        Name = RouteName.Of(values[RoadFields.Name], values[RoadFields.Route]);
        Group = values[RoadFields.Group];
        WidthM = tags.Section().WidthM;
        HasOwnTraffic = RoadTraffic.IsStated(values);
        IsRamp = tags.Osm.IsLink;
        IsRoundabout = tags.Osm.IsRoundabout;
        IsClosedToCars = tags.IsClosedToCars;
        Level = tags.Structure switch
        {
            Structure.Viaduct => 1,
            Structure.Tunnel => -1,
            _ => 0,
        };
    }

    /// <summary>Its place in its network.</summary>
    public int Number { get; set; }

    public Feature Feature { get; }

    public double[]? Z { get; }

    public RoadClass? Class { get; }

    /// <summary>1 where traffic runs only as the line is drawn, −1 where only against it, and else 0.</summary>
    public int Heading { get; }

    public RouteName Name { get; }

    public string? Group { get; }

    public double WidthM { get; }

    /// <summary>1 on a viaduct, −1 in a tunnel, and else 0.</summary>
    public int Level { get; }

    public bool IsClosedToCars { get; }

    /// <summary>Also of a short line across a median.</summary>
    public bool IsRamp { get; set; }

    public bool IsRoundabout { get; set; }

    /// <summary>Equal for lines that a key joins to one count, and null where none does.</summary>
    public object? Section { get; init; }

    public bool HasOwnTraffic { get; }

    public bool MayGetCountByPlace { get; init; }

    /// <summary>Equal for the lines of one course: those that follow on each other as one carriageway.</summary>
    public int Course { get; set; }

    /// <summary>Equal for lines that are one carriageway even where they turn back beside each other.</summary>
    public int Leg { get; set; }

    /// <summary>For each mark, or null where it stands alone throughout.</summary>
    public Crossing[]?[]? Flanks { get; set; }

    public bool IsTrunk => Class is RoadClass.Expressway or RoadClass.National or RoadClass.Prefectural;

    public bool HasTwin => AllMarks.Any(mark => Array.Exists(mark.Flanks, flank => flank.Role == Role.Carriageway));

    public IEnumerable<Mark> AllMarks => Enumerable.Range(0, Marks).Select(mark => new Mark(this, mark));

    public bool SharesSection(RoadLine other) => Section is not null && Section == other.Section;
}
