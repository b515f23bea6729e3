using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Solver;
using NoiseMap.Mapping.Sources;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>The heights are the conventions of docs/method.md, and the codes those of docs/japanese-data.md.</summary>
public class TaggedStructureTests : RoadNetworkTest
{
    private const string Primary = "'highway':'primary','aadt':9000";
    private const string Bridge = Primary + ",'bridge':'yes','layer':1";
    private const string SideStreet = "'highway':'residential'";

    [Theory]
    [InlineData(Primary + ",'layer':1", 300)]
    [InlineData(Bridge, 10)]
    [InlineData(Bridge, 80)]
    public void A_layer_alone_and_a_short_bridge_leave_the_road_level(string middle, int halfM) =>
        Assert.All(SpansOf(Across(Primary, middle, halfM)), span =>
            Assert.Equal((Structure.AtGrade, 0), (span.Section.Structure, span.To.HeightM))
        );

    [Theory]
    [InlineData(Primary, Bridge)]
    [InlineData("'aadt':9000", "'aadt':9000,'structure':'viaduct'")]
    [InlineData(
        "'aadt':9000,'rdCtg':'国道','state':'通常部'",
        "'aadt':9000,'rdCtg':'国道','state':'橋・高架','lvOrder':1"
    )]
    public void A_flyover_climbs_by_ramps_even_over_a_street_without_traffic(string approach, string bridge)
    {
        var spans = SpansOf([.. Across(approach, bridge, 20), Way(SideStreet, "0 -200, 0 200")]);
        Assert.Equal(6, spans.Max(span => span.To.HeightM), 1e-9);
        Assert.Equal((0, 0), (spans[0].From.HeightM, spans[^1].To.HeightM));
        Assert.All(spans.Zip(spans.Skip(1)), pair => Assert.Equal(pair.First.To.HeightM, pair.Second.From.HeightM));
        Assert.All(spans, span =>
            Assert.InRange(
                Abs(span.To.HeightM - span.From.HeightM) / span.From.Point.DistanceTo(span.To.Point),
                0,
                0.05 + 1e-9
            )
        );
    }

    [Theory]
    [InlineData(SideStreet + ",'layer':-1", 300)]
    [InlineData(SideStreet, 40)]
    public void A_bridge_over_a_sunken_street_or_next_to_a_junction_stays_level(string under, int junctionM)
    {
        var spans = SpansOf(
            Way(Primary, "-400 0, -20 0"),
            Way(Bridge, "-20 0, 20 0"),
            Way(Primary, $"20 0, {junctionM} 0, 400 0"),
            Way(under, "0 -200, 0 200"),
            Way(SideStreet, $"{junctionM} 0, {junctionM} 200")
        );
        Assert.All(spans, span => Assert.Equal(0, span.To.HeightM));
    }

    [Theory]
    [InlineData("'height_m':3", "-200 4, 200 4", 8)]
    [InlineData("'height_m':3,'base_m':0", "-200 4, 200 4", 0)]
    [InlineData("'height_m':3,'material':'sheet'", "-200 4, 200 4", 0)]
    [InlineData("'height_m':3", "-200 12, 200 12", 0)]
    [InlineData("'height_m':3", "0 -50, 0 50", 0)]
    public void A_barrier_along_a_deck_stands_on_it(string fields, string line, double baseM)
    {
        var viaduct = Roads(Way("'aadt':9000,'structure':'viaduct','height_m':8,'width_m':7", "-400 0, 400 0"));
        var site = Load(viaduct with { Barriers = Layer("walls", Way(fields, line)) });
        Assert.Equal(baseM, site.Barriers.Single().BaseM);
        Assert.Equal(baseM > 0, Codes.Contains("barrier_on_deck"));
    }

    [Theory]
    [InlineData(Primary, Primary + ",'tunnel':'yes'", 1)]
    [InlineData("'aadt':9000", "'aadt':9000,'structure':'tunnel'", 2)]
    public void A_mapped_tunnel_that_the_extract_cuts_off_has_no_portal_there(string open, string tunnel, int portals)
    {
        var site = Load(Roads(Way(open, "-400 0, 0 0"), Way(tunnel, "0 0, 400 0")));
        Assert.Equal(
            portals,
            new RoadSources(site, new SolverOptions().Emission).Straights.Sum(part => part.Portals.Length)
        );
    }

    [Fact]
    public void A_barrier_climbs_with_its_ramp()
    {
        var ramp = Roads(Way("'aadt':9000,'structure':'viaduct','height_m':4,'height_end_m':12", "-200 0, 200 0"));
        var site = Load(ramp with { Barriers = Layer("walls", Way("'height_m':3", "-200 3, 200 3")) });
        Assert.All(site.Barriers, wall => Assert.Equal(8 + (wall.Line[0].X - Place(0, 0).X) / 50, wall.BaseM, 0.25));
    }

    [Theory]
    [InlineData(SideStreet + ",'access':'no'", false)]
    [InlineData(SideStreet + ",'motor_vehicle':'no'", false)]
    [InlineData(SideStreet + ",'access':'no','motorcar':'yes'", true)]
    [InlineData(SideStreet + ",'access':'private'", true)]
    [InlineData(SideStreet + ",'access':'no','aadt':100", true)]
    [InlineData("'rdCtg':'市区町村道等','type':'庭園路'", false)]
    [InlineData("'N13_003':'1','N13_004':'5'", false)]
    public void A_road_closed_to_cars_gets_no_assumed_traffic(string fields, bool sounds) =>
        Assert.Equal(sounds, Load(Roads(Line(fields)) with { AssumeTraffic = true }).Roads.Single().HasTraffic);

    [Theory]
    [InlineData("'rdCtg':'国道','state':'トンネル','rnkWidth':'19.5m以上'", "National Tunnel 4 9.75")]
    [InlineData("'N13_003':'1','N13_004':'3','N13_006':'5'", "National Tunnel 4 9.75")]
    [InlineData("'rdCtg':0,'ftCode':2704,'rnkWidth':4", "National Tunnel 4 9.75")]
    [InlineData("'rdCtg':'都道府県道','state':'橋・高架','rnkWidth':'13m-19.5m未満'", "Prefectural Viaduct 2 8.125")]
    [InlineData("'N13_003':2,'N13_004':2,'N13_006':4", "Prefectural Viaduct 2 8.125")]
    [InlineData(
        "'vt_rdctg':'高速自動車国道等','vt_code':2703,'vt_rnkwidth':'5.5m-13m未満'",
        "Expressway Viaduct 2 4.625"
    )]
    [InlineData("'N13_003':'3','N13_004':'4','N13_006':'3'", "Municipal AtGrade 2 4.625")]
    [InlineData("'rdCtg':'市区町村道等','state':'通常部','rnkWidth':'3m-5.5m未満'", "Local AtGrade 1 2.125")]
    public void GSI_centrelines_give_class_structure_lanes_and_edge(string fields, string expected)
    {
        var road = LoadRoad(fields);
        Assert.Equal(expected, FormattableString.Invariant($"{road.Class} {road.Structure} {road.Lanes} {road.EdgeM}"));
    }

    [Theory]
    [InlineData("'rdCtg':'市区町村道等','type':'徒歩道'")]
    [InlineData("'N13_002':'4'")]
    [InlineData("'ftCode':2721")]
    public void GSI_footpaths_are_left_out(string fields) =>
        Assert.Single(Load(Roads(Line(), Way(fields, "0 50, 90 50"))).Roads);

    [Fact]
    public void Other_columns_called_type_and_state_stay_unread()
    {
        var loaded = LoadFully(Roads(Line("'aadt':100,'type':'A','state':'Tokyo'")));
        Assert.Equal(["type", "state"], loaded.Files[0].Columns.Unused);
    }

    private static string[] Across(string approach, string middle, int halfM) =>
        [
            Way(approach, $"-400 0, -{halfM} 0"),
            Way(middle, $"-{halfM} 0, {halfM} 0"),
            Way(approach, $"{halfM} 0, 400 0"),
        ];

    private Span[] SpansOf(params string[] roads) =>
        [.. new RoadSources(Load(Roads(roads)), new SolverOptions().Emission).OpenSpans.Select(open => open.Span)];
}
