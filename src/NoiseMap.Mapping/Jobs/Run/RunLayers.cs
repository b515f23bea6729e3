using NoiseMap.Mapping.Assessment;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Run;

/// <summary>The vector layers of a run other than its contours: the judged places, and the inputs under them.</summary>
internal sealed class RunLayers(Findings findings, bool hasFacades)
{
    public StyledLayer Buildings =>
        new(
            VectorLayer.Of(
                "buildings",
                ShapeKind.MultiPolygon,
                findings.Buildings,
                row => row.Building.Footprint,
                PointTables.BuildingColumns(findings)
            ),
            Messages.BuildingsByVerdict,
            RunStyles.Buildings
        )
        {
            HasGeoJson = true,
            Kind = OutputKind.Buildings,
        };

    public StyledLayer Facades =>
        new(
            VectorLayer.Of(
                "facades",
                ShapeKind.Point,
                PointTables.FacadeRows(findings),
                row => row.Facade.Position,
                PointTables.FacadeColumns(findings)
            ),
            Messages.FacadePoints,
            RunStyles.Facades
        )
        {
            HasGeoJson = true,
            Kind = OutputKind.Facades,
            PrecisionM = 0.01,
            HasSld = false,
            IsShown = false,
        };

    public StyledLayer Receivers =>
        new(
            VectorLayer.Of(
                "receivers",
                ShapeKind.Point,
                PointTables.ReceiverRows(findings),
                row => row.Level.Position,
                PointTables.ReceiverColumns(findings)
            ),
            Messages.ReceiversWithLevels,
            RunStyles.Receivers
        );

    public StyledLayer Sections =>
        new(
            VectorLayer.Of(
                "sections",
                ShapeKind.Point,
                findings.Sections,
                row => row.Level.Position,
                PointTables.SectionColumns(findings)
            ),
            Messages.SectionPoints,
            RunStyles.Sections
        );

    /// <summary>Judged buildings take the place of the footprints.</summary>
    private Site Inputs => findings.Buildings.Count > 0 ? findings.Site with { Buildings = [] } : findings.Site;

    public IEnumerable<StyledLayer> All()
    {
        if (hasFacades)
        {
            yield return Buildings;
            yield return Facades;
        }
        if (findings.Site.Receivers.Count > 0)
            yield return Receivers;
        if (findings.Site.Sections.Count > 0)
            yield return Sections;
        foreach (var layer in InputLayers.Of(Inputs))
            yield return layer;
    }

    /// <summary>The results first. They carry only what a reader of the map asks for.</summary>
    public IEnumerable<WebLayer> ForWeb()
    {
        var buildingZoom = WebLayer.ZoomFor(findings.Site.Buildings.Count);
        yield return WebLayer.Of(
            "buildings",
            findings.Buildings,
            buildingZoom,
            row => row.Building.Footprint,
            ForReaders(PointTables.BuildingColumns(findings))
        );

        // A receiver's marker crowds a map as much as ten footprints do.
        var count = findings.Receivers.Count;
        var receiverZoom = count <= WebLayer.FewShapes ? 0 : WebLayer.ZoomFor(10 * count);
        yield return WebLayer.Of(
            "receivers",
            [.. PointTables.ReceiverRows(findings)],
            receiverZoom,
            row => row.Level.Position,
            ForReaders(PointTables.ReceiverColumns(findings))
        );

        foreach (var layer in InputLayers.ForWeb(Inputs))
            yield return layer;
    }

    private static Column<T>[] ForReaders<T>(Column<T>[] columns) =>
        Array.FindAll(columns, column => WebLayer.VerdictFields.Contains(column.Key));
}
