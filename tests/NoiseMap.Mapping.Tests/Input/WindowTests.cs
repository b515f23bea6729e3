using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Settings;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>A load through a window against its slow twin, the full load.</summary>
public class WindowTests : Loading
{
    private static readonly Box West = new(-12400, -37100, -12000, -36800);

    [Theory]
    [InlineData(null, true), InlineData("EPSG:32654", true), InlineData(null, false)]
    public void Kept_buildings_and_notices_are_those_of_a_full_load(string? workCrs, bool hasRoads)
    {
        var settings = (hasRoads ? Roads() : new StudySettings()) with
        {
            Buildings = [.. Town("north", 20), .. Town("south", -60)],
            WorkCrs = workCrs,
        };
        var (whole, part) = AssertWindowMatches(settings);
        Assert.Equal(2, Notices.Single(notice => notice.Code == "stray_feature").Count);
        foreach (var code in new[] { "stray_feature", "geometry_missing" })
            Assert.Equal(
                Notices.Single(notice => notice.Code == code).Places,
                part.Single(notice => notice.Code == code).Places
            );
        Assert.Contains(whole.Site.Buildings, building => building.Id == "46");
    }

    [Fact]
    public void A_zip_that_also_holds_other_layers_keeps_its_numbering()
    {
        var zip = Specimens.Zip(
            ("a.geojson", File.ReadAllBytes(Roads().Roads[0])),
            ("b.geojson", File.ReadAllBytes(Town("north", 20)[0])),
            ("c.geojson", File.ReadAllBytes(Town("south", -60)[0]))
        );
        Assert.Equal(
            3,
            AssertWindowMatches(Roads() with { Buildings = [Files.Write("town.zip", zip)] }).Whole.Files.Count
        );
    }

    [SkippableTheory]
    [InlineData("shibuya"), InlineData("nerima")]
    public void A_real_district_in_degrees_keeps_every_bit(string district) => AssertWindowMatches(District(district));

    [Fact]
    public void The_census_counts_centres_by_cell_and_leaves_strays_out()
    {
        // By hand: the cells' edges lie at x = −12000 and y = −36960.
        var buildings = Layer(
            "buildings",
            GeoJson.Rectangle("", -8, 10, 10, 10),
            GeoJson.Rectangle("", 4, 10, 10, 10),
            GeoJson.Rectangle("", 20, 10, 10, 10),
            GeoJson.Rectangle("", 20, 36, 10, 10),
            GeoJson.Rectangle("", 12000, 37000, 5, 5)
        );
        List<BuildingCensus> asked = [];
        var loaded = LoadThrough(Roads() with { Buildings = buildings }, new NoticeLog(), (roads, census) =>
        {
            Assert.Single(roads);
            asked.Add(census);
            return _ => false;
        });
        Assert.Equal(
            new Dictionary<(int, int), int>
            {
                [(-76, -232)] = 1,
                [(-75, -232)] = 2,
                [(-75, -231)] = 1,
            },
            Assert.Single(asked).Counts
        );
        Assert.Equal(new Box(-12008, -36990, -11970, -36954), asked[0].Extent);
        Assert.Empty(loaded.Site.Buildings);
        Assert.Equal(asked[0].Extent, new MappedArea(new StudySettings(), loaded).Bounds);
    }

    [Fact]
    public void Terrain_does_not_depend_on_the_window()
    {
        var heights = string.Join(' ', Enumerable.Range(0, 80 * 80).Select(node => node % 37));
        var settings = Roads() with
        {
            Buildings = Layer(
                "buildings",
                GeoJson.Rectangle("", -100, 20, 10, 10),
                GeoJson.Rectangle("", 900, 900, 10, 10)
            ),
            Terrain =
            [
                Files.Write(
                    "dem.asc",
                    $"ncols 80\nnrows 80\nxllcorner -14000\nyllcorner -39000\ncellsize 50\n{heights}"
                ),
            ],
            Crs = "6677",
        };
        var whole = Load(settings);
        var part = LoadThrough(settings, new NoticeLog(), (_, _) => West.Meets).Site;
        Assert.Single(part.Buildings);
        var probes = Enumerable.Range(0, 100).Select(i => new Vec2(-13500 + 31 * i, -38500 + 32 * i)).ToList();
        Assert.Equal(probes.Select(whole.Terrain!.ElevationAt), probes.Select(part.Terrain!.ElevationAt));
    }

    [Theory]
    [InlineData("'height_m':'tall'", 10, "tall"), InlineData("", 2_000_000, "1,000 km")]
    public void A_fault_outside_the_window_stops_the_load_as_well(string properties, int width, string word)
    {
        var settings = Roads() with
        {
            Buildings = Layer(
                "buildings",
                GeoJson.Rectangle("", -100, 20, 10, 10),
                GeoJson.Rectangle(properties, 300, 20, width, 10)
            ),
        };
        AssertRefused(settings, "feature 2", word);
        AssertRefused(() => LoadThrough(settings, new NoticeLog(), (_, _) => West.Meets), "feature 2", word);
    }

    [Fact]
    public void A_file_that_changes_between_the_passes_is_refused()
    {
        var settings = Roads() with { Buildings = Town("town", 20) };
        AssertRefused(() => LoadThrough(settings, new NoticeLog(), (_, _) =>
                {
                    Layer("town", GeoJson.Rectangle("", 0, 20, 10, 10));
                    return West.Meets;
                }), "town.geojson", "changed");
    }

    private static LoadedSite LoadThrough(
        StudySettings settings,
        NoticeLog log,
        Func<IReadOnlyList<Road>, BuildingCensus, Func<Box, bool>> window
    ) => SiteLoader.Load(settings.ToInputOptions() with { BuildingWindow = window }, Workers.AllCores, log);

    private static Box BoundsOf(Building building) => Box.Around(building.Footprint.Select(part => part.Bounds));

    /// <summary>Overlapping houses without ids, after a feature with no geometry and a stray.</summary>
    private string[] Town(string name, int y) =>
        Layer(
            name,
            [
                "{'type':'Feature','properties':{},'geometry':null}",
                GeoJson.Rectangle("'id':'lost'", 12000, 37000, 5, 5),
                .. Enumerable
                    .Range(0, 40)
                    .Select(i =>
                        GeoJson.Rectangle(
                            $"'height_m':{5 + i % 3},'use':'house','dwellings':{i % 2}",
                            18 * i - 360,
                            y + i % 4,
                            20,
                            12
                        )
                    ),
            ]
        );

    private (LoadedSite Whole, IReadOnlyList<Notice> WindowNotices) AssertWindowMatches(StudySettings settings)
    {
        var whole = LoadFully(settings);
        var log = new NoticeLog();
        var window = whole.BuildingExtent.Grow(200) with { MinX = whole.BuildingExtent.Centre.X };
        var part = LoadThrough(settings, log, (_, census) =>
        {
            Assert.Equal(whole.BuildingExtent, census.Extent);
            return window.Meets;
        });
        Assert.Equal((whole.Site.Frame, whole.BuildingExtent), (part.Site.Frame, part.BuildingExtent));
        Assert.Equal(
            whole.Files.Select(file => (file.Crs, file.FeatureCount, file.PlacedCount, file.BoundsInFile)),
            part.Files.Select(file => (file.Crs, file.FeatureCount, file.PlacedCount, file.BoundsInFile))
        );
        Assert.InRange(part.Site.Buildings.Count, 0.3 * whole.Site.Buildings.Count, 0.7 * whole.Site.Buildings.Count);

        List<Building> AwayFromRim(LoadedSite loaded) =>
            [.. loaded.Site.Buildings.Where(building => BoundsOf(building).MinX > window.MinX + 30)];
        var expected = AwayFromRim(whole);
        var actual = AwayFromRim(part);
        Assert.NotEmpty(expected);
        Assert.Equal(
            expected.Select(building => building with { Footprint = [] }),
            actual.Select(building => building with { Footprint = [] })
        );
        Assert.Equal(
            expected.SelectMany(building => building.Footprint).SelectMany(region => region.Rings),
            actual.SelectMany(building => building.Footprint).SelectMany(region => region.Rings)
        );
        return (whole, log.All);
    }
}
