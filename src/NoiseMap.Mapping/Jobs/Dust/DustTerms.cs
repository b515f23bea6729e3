using NoiseMap.Dispersion;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Jobs.Dust.Fall;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline.Works;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Jobs.Dust;

/// <summary>The words of a dust study: a code for programs, and the field's own term for people.</summary>
internal static class DustTerms
{
    // Each in the order of its enum.
    private static readonly Phrase[] Surfaces =
    [
        Messages.Paved,
        Messages.PavedWithTyreWashing,
        Messages.SteelPlates,
        Messages.Unpaved,
        Messages.Watered,
    ];

    private static readonly Phrase[] Works =
    [
        Messages.Demolition,
        Messages.Excavation,
        Messages.CrushedStone,
        Messages.BaseCourse,
    ];

    private static readonly Phrase[] Edges =
    [
        Messages.OnSiteBoundary,
        Messages.AtEdgeOfWorkAreas,
        Messages.AtEdgeOfHaulLane,
    ];

    public static MapUnit Tonnes { get; } = new(Messages.Unit, "t_km2", 2);

    public static Coded Meets { get; } = WorksLayers.Meets with { Words = Messages.Meets };

    public static Coded Exceeds { get; } = WorksLayers.Exceeds with { Words = Messages.Exceeds };

    public static Coded Verdict(bool meets) => meets ? Meets : Exceeds;

    public static Coded Of(Season season) =>
        new(Spellings.SnakeCase(season), new(season.ToString(), WindRose.NameOf(season).Ja));

    public static Coded? Of(HaulSurface? surface) =>
        surface is { } known ? new(Spellings.SnakeCase(known), Surfaces[(int)known]) : null;

    public static Coded? Of(DustyWork? work) =>
        work is { } known ? new(Spellings.SnakeCase(known), Works[(int)known]) : null;

    public static Coded Of(DustEdgeKind edge) => new(Spellings.SnakeCase(edge), Edges[(int)edge]);

    public static Phrase WithUnit(Phrase what) => Messages.WithUnit(what, Tonnes.Symbol);
}
