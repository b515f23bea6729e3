using NoiseMap.Mapping.Input.Traffic;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Studies;
using static NoiseMap.Testing.GeoJson;

namespace NoiseMap.Mapping.Tests.Input;

/// <summary>
/// With h light vehicles in the hour that starts at h, the day's mean is (6 + … + 21) / 16 = 13.5 and the night's (22 +
/// 23 + 0 + … + 5) / 8 = 7.5.
/// </summary>
public class TrafficTableTests : Loading
{
    private static readonly int[] Hours = [.. Enumerable.Range(0, 24)];

    public static TheoryData<string> Layouts =>
        [
            "id,hour,light,heavy\n" + Each(h => $"R1,{h},{h},2\n") + "R1,合計,276,48\n",
            "id,hour,light,heavy\n" + Each(h => $"R1,{h + 1}.0,{h},2\n"),
            "key,時間帯,方向,小型車,大型車\n" + Each(h => $"ｒ１,{h}:00-{h + 1}:00,上り,{h},1\nR1,{h}時台,下り,0,1\n"),
            "road_id,hour,class,count\n" + Each(h => $"R1,{h},light,{h}\nR1,{h},heavy,2\n"),
            $"交通量調査\nid,車種{Each(h => $",{h}時台")}\nR1,小型{Each(h => $",{h}")}\nR1,大型{Each(_ => ",2")}\n",
            "id,light_day_vph,heavy_day_vph,light_night_vph,heavy_night_vph\nR1,13.5,2,7.5,2\n",
        ];

    [Theory, MemberData(nameof(Layouts))]
    public void Every_layout_gives_the_same_traffic(string table) =>
        Assert.Equal(
            new DailyTraffic(new(13.5, 2), new(7.5, 2)),
            Load(Joined(table, Line("'id':'R1'"))).Roads[0].Traffic
        );

    [Fact]
    public void Twelve_hours_are_extended_by_the_profile_with_a_notice()
    {
        var shares = BuiltInTables
            .Read("daily-profile.csv")
            .ConvertAll(row => BuiltInTables.Number(row["light_pct"])!.Value);
        var traffic = Load(
            Joined(
                "id,hour,light\n"
                    + Each(h =>
                        h is >= 7 and < 19 ? FormattableString.Invariant($"R1,{h},{100 * shares[h]:F0}\n") : ""
                    ),
                Line("'id':'R1'")
            )
        )
            .Roads[0]
            .Traffic;
        Assert.Equal(100 * (shares[22] + shares[23] + shares[..6].Sum()) / 8, traffic.Night.Light, 1e-6);
        Assert.Contains("uncounted_hours_estimated", Codes);
    }

    [Fact]
    public void The_table_of_sections_gives_traffic_speed_and_lanes_and_a_divided_road_shares_them()
    {
        const string table =
            "交通調査基本区間番号,道路種別,路線名,昼間１２時間自動車類交通量（上下合計）／小型車（台）"
            + ",２４時間自動車類交通量（上下合計）／小型車（台）,２４時間自動車類交通量（上下合計）／大型車（台）"
            + ",車線数,指定最高速度（ｋｍ／ｈ）\n"
            + "01300050010,3,国道5号,14000,20000,4000,4,50\n01300050020,3,国道5号,1,2,3,2,40\n";
        const string key = "'交通調査基本区間番号':1300050010,'oneway':'yes'";
        var roads = Load(
            Joined(table, Line(key), Line(key, "[[-11600,-36990],[-12400,-36990]]"), Line("'id':'x'"))
        ).Roads;
        Assert.All(roads.Take(2), road =>
            Assert.Equal(
                (12000, 2, 50, RoadClass.National),
                (Round(road.Traffic.VehiclesPerDay, 6), road.Lanes, road.SpeedKmh, road.Class)
            )
        );
        Assert.Contains(
            "row 3 (01300050020)",
            Notices.Single(notice => notice.Code == "traffic_row_unmatched").MessageIn(default),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "feature 3 (x)",
            Notices.Single(notice => notice.Code == "road_not_in_traffic_table").MessageIn(default),
            StringComparison.Ordinal
        );
    }

    [SkippableTheory]
    [
        InlineData("'id':'13000-10'"),
        InlineData("'traffic_key':'13000_00010'"),
        InlineData("'都道府県指定市コード':13000,'交通量調査単位区間番号':10")
    ]
    public void The_hourly_census_is_read_as_distributed(string key)
    {
        // The file prints this section's four 24-hour totals.
        var road = Load(Roads(Line(key)) with { Traffic = [Repository.RealData("census/zkntrf13.csv")] }).Roads[0];
        Assert.Equal((45970 + 26038 + 42802 + 25615, RoadClass.Expressway), (road.Traffic.VehiclesPerDay, road.Class));
    }

    [Theory]
    [InlineData("id,hour,light\nR1,7,5\nR1,7,6\n", "row 3")]
    [InlineData("id,hour,light\nR1,morning,5\n", "morning")]
    [InlineData("id,hour,light\nR9,7,5\n", "traffic_key")]
    [InlineData("id,cars\nR1,5\n", "no traffic")]
    public void A_table_that_cannot_be_joined_is_refused(string table, string word) =>
        AssertRefused(Joined(table, Line("'id':'R1'")), "counts.csv", word);

    [Fact]
    public void A_user_may_replace_a_row_of_the_typical_traffic()
    {
        var table = Files.Write(
            "mine.csv",
            "road_class,light_day_vph,light_night_vph,lanes,speed_kmh\nnational,100,10,2,45\n"
        );
        var road = Load(
            Roads(Line("'road_class':'national','lanes':6")) with
            {
                AssumeTraffic = true,
                TypicalTraffic = table,
            }
        ).Roads[0];
        Assert.Equal((new DailyTraffic(new(300, 0), new(30, 0)), 45), (road.Traffic, road.SpeedKmh));
    }

    private static string Each(Func<int, string> text) => string.Concat(Hours.Select(text));

    private StudySettings Joined(string table, params string[] roads) =>
        Roads(roads) with
        {
            Traffic = [Files.Write("counts.csv", table)],
        };
}
