using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using NoiseMap.Mapping.Tiling;
using static NoiseMap.Mapping.Tests.Support.Scenes;

namespace NoiseMap.Mapping.Tests.Tiling;

/// <summary>
/// Changes each number, flag and choice of the site's records in turn, so that a new field is tried without being
/// listed here.
/// </summary>
public class TileKeyTests
{
    private static readonly (Vec2, double)[] Points =
    [
        (new(5, 30), 1.2),
        (new(10, -30), 4.2),
        (new(-120, 20), 12),
        (new(120, -60), 1.2),
        (new(60, 140), 7),
        (new(90, 60), 1.2),
    ];

    private static readonly Site Base = WithTunnel(Interchange(new Random(1)));

    [Theory, InlineData(BuildingModel.Rows), InlineData(BuildingModel.Paths)]
    public void Whatever_changes_a_level_changes_the_key(BuildingModel model)
    {
        var options = new SolverOptions
        {
            BuildingModel = model,
            Reflections = model == BuildingModel.Paths,
            ReachM = 150,
        };
        var before = Solve(Base, options);

        var felt = Edits()
            .Select(edit => (edit.Name, After: Solve(edit.Site, options)))
            .Where(edit => !edit.After.Energies.SequenceEqual(before.Energies))
            .ToList();

        Assert.Contains(felt, edit => edit.Name == "Road.SpeedKmh");
        Assert.Contains(felt, edit => edit.Name == "Road.TunnelAbsorption");
        Assert.Contains(felt, edit => edit.Name == "Barrier.ThicknessM");
        Assert.DoesNotContain(felt.Select(edit => (edit.Name, edit.After.Key)), edit => edit.Key == before.Key);
    }

    private static Site WithTunnel(Site site) =>
        site with
        {
            Roads = [.. site.Roads, Landforms.Tunnel with { Line = Line("300 85, 120 85") }],
        };

    private static IEnumerable<(string Name, Site Site)> Edits() =>
        [
            .. EditsOf(Base.Roads, roads => Base with { Roads = roads }, road => road with { }),
            .. EditsOf(Base.Barriers, barriers => Base with { Barriers = barriers }, barrier => barrier with { }),
            .. EditsOf(Base.Buildings, buildings => Base with { Buildings = buildings }, building => building with { }),
            .. EditsOf(Base.Ground, ground => Base with { Ground = ground }, area => area with { }),
        ];

    private static IEnumerable<(string, Site)> EditsOf<T>(
        IReadOnlyList<T> items,
        Func<List<T>, Site> place,
        Func<T, T> copy
    )
    {
        foreach (var property in typeof(T).GetProperties().Where(property => property.CanWrite))
        {
            var copies = items.Select(copy).ToList();
            foreach (var item in copies)
                property.SetValue(item, Other(property.PropertyType, property.GetValue(item)));
            yield return ($"{typeof(T).Name}.{property.Name}", place(copies));
        }
    }

    /// <summary>A value of any other type stays as it is.</summary>
    private static object? Other(Type declared, object? value)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (type.IsEnum)
            return Enum.ToObject(type, (Convert.ToInt32(value ?? 0, null) + 1) % Enum.GetValues(type).Length);
        if (type == typeof(double))
            return value is double number && number != 0 ? 0.7 * number : 0.9;
        if (type == typeof(int))
            return (value as int? ?? 0) + 1;
        return type == typeof(bool) ? value is not true : value;
    }

    private static (DayNight[] Energies, UInt128 Key) Solve(Site site, SolverOptions options)
    {
        var workers = new Workers(1);
        var scene = new NoiseScene(site, options, workers, new NoticeLog());
        var keys = new TileKeys(scene, "");
        var key = new PointTiles(Points, scene.Groups.Count)
            .Tiles()
            .Aggregate(UInt128.Zero, (sum, tile) => sum + keys.Of(tile.Open()));
        return (Array.ConvertAll(TileRunner.Solve(scene, Points, workers), byGroup => DayNight.Sum(byGroup)), key);
    }
}
