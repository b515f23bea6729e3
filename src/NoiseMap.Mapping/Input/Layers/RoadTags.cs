using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Layers;

/// <summary>What kind of road a feature is: by its own fields, or else as OpenStreetMap or GSI tag it.</summary>
internal readonly struct RoadTags(Attributes values)
{
    // Of each lane, where a road's width is not given.
    private const double LaneWidthM = 3.25;

    // The least width that the Building Standards Act counts as a road (grade D).
    private const double SideStreetWidthM = 4;

    // A narrower side street or ramp has one lane (grade D).
    private const double NarrowestTwoLanesM = 5.5;

    public OsmWay Osm { get; } = new(values);

    public bool IsNotForMotorTraffic => Osm.IsNotForMotorTraffic || Gsi.IsFootpath;

    public bool IsClosedToCars => Osm.IsClosedToCars || Gsi.IsClosedToCars;

    public RoadClass? MappedClass => Osm.Class ?? Gsi.Class;

    public RoadClass? Class => values.Code(RoadFields.Class) ?? MappedClass;

    public Direction Direction =>
        values.Code(RoadFields.Oneway) ?? (Osm.IsOnewayByCustom ? Direction.Forward : Direction.Both);

    public Structure? Structure => values.Code(RoadStructureFields.Structure) ?? Osm.Structure ?? Gsi.Structure;

    public int Layer => Osm.Layer != 0 ? Osm.Layer : Gsi.Layer;

    public double? KnownWidthM => values[RoadFields.Width] ?? Osm.WidthM;

    private GsiCentreline Gsi => new(values);

    private bool IsNarrow => (Osm.Class == RoadClass.Local || Osm.IsLink) && KnownWidthM is not >= NarrowestTwoLanesM;

    /// <summary>Lanes, carriageway and verge, with what is not given filled in.</summary>
    public (int Lanes, double WidthM, double VergeM) Section(bool isOneOfSeveral = false)
    {
        // GSI's class of width is that of the whole road, also on each line of a divided one.
        var mappedLanes = isOneOfSeveral && Gsi.Lanes > 2 ? 2 : Gsi.Lanes;
        var lanes = (int?)values[RoadFields.Lanes] ?? mappedLanes ?? (IsNarrow ? 1 : 2);
        var usualM = IsNarrow && lanes == 1 ? SideStreetWidthM : lanes * LaneWidthM;
        if (KnownWidthM is null && values[RoadFields.Lanes] is null && Gsi.EdgeToEdgeM is { } wholeM && !isOneOfSeveral)
        {
            var widthM = lanes == 1 ? wholeM : usualM;
            return (lanes, widthM, values[RoadFields.Verge] ?? (wholeM - widthM) / 2);
        }
        return (lanes, KnownWidthM ?? usualM, values[RoadFields.Verge] ?? VergeM(Class));
    }

    // Grade D, after the footway and shoulder widths of the Road Structure Ordinance.
    private static double VergeM(RoadClass? roadClass) =>
        roadClass switch
        {
            RoadClass.National or RoadClass.Prefectural => 3.5,
            RoadClass.Municipal => 2,
            RoadClass.Expressway => 1.5,
            _ => 0,
        };
}
