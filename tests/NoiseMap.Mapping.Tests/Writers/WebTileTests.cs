using System.IO.Compression;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.VectorTiles.Mapbox;
using NetTopologySuite.Operation.OverlayNG;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Pipeline.Sound;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Sites;
using NoiseMap.Mapping.Writers.Web;

namespace NoiseMap.Mapping.Tests.Writers;

/// <summary>
/// Tiles are decoded by NetTopologySuite's reader. The expected levels come from a closed form, and the tile ids from
/// the PMTiles specification.
/// </summary>
public class WebTileTests
{
    private static readonly CoordinateSystem Frame = CrsReader.Read("EPSG:6677");
    private static readonly Vec2 Middle = new(-12000, -37000);

    [Theory]
    [
        InlineData(0, 0, 0, 0),
        InlineData(1, 0, 0, 1),
        InlineData(1, 0, 1, 2),
        InlineData(1, 1, 1, 3),
        InlineData(1, 1, 0, 4),
        InlineData(2, 0, 0, 5),
        InlineData(12, 3423, 1763, 19078479)
    ]
    public void Tiles_are_numbered_along_the_Hilbert_curve(int zoom, int x, int y, ulong id) =>
        Assert.Equal(id, new TileAddress(zoom, x, y).Id);

    [Fact]
    public void At_every_zoom_the_bands_lie_where_the_levels_are_without_gap_or_overlap()
    {
        var tiles = Tiles([]);
        var archive = Read(stream => tiles.WriteTiles(stream, Language.English, Workers.AllCores));
        var random = new Random(1);
        var toLonLat = new Reprojection(Frame, EpsgCatalog.LonLat);
        for (var zoom = tiles.Map.MinZoom + 2; zoom <= tiles.Map.MaxZoom; zoom++)
        {
            var bandsByTile = TileAddress
                .Covering(zoom, tiles.Map.Bounds)
                .Where(tile => archive.ContainsKey(tile.Id))
                .ToDictionary(tile => tile, tile => Features(archive, tile, "contours_day"));
            foreach (var bands in bandsByTile.Values)
            {
                Assert.All(bands, band => Assert.True(band.Geometry.IsValid));
                Assert.Equal(
                    1,
                    OverlayNGRobust.Union(bands.ConvertAll(band => band.Geometry)).Area
                        / bands.Sum(band => band.Geometry.Area),
                    1e-6
                );
            }
            foreach (
                var place in Enumerable
                    .Range(0, 200)
                    .Select(_ => Middle + new Vec2(random.Next(-900, 900), random.Next(-900, 900)))
            )
            {
                var lonLat = toLonLat.Apply(place);
                var band = Assert.Single(bandsByTile[TileAddress.At(zoom, lonLat)], band =>
                    band.Geometry.Contains(new Point(lonLat.X, lonLat.Y))
                );
                Assert.InRange(
                    LevelDb(place),
                    (band.Attributes.GetOptionalValue("low_db") as double? ?? 0) - 0.1,
                    (band.Attributes.GetOptionalValue("high_db") as double? ?? 99) + 0.1
                );
            }
        }
    }

    [Fact]
    public void The_levels_are_those_of_the_cells()
    {
        var tiles = Tiles([]);
        var place = Middle + new Vec2(305, -95);
        var lonLat = new Reprojection(Frame, EpsgCatalog.LonLat).Apply(place);
        var tile = TileAddress.At(tiles.Map.MaxZoom, lonLat);
        var sample = TileAddress.At(tiles.Map.MaxZoom + 8, lonLat);
        var plane = Read(stream => tiles.WriteLevels(stream, Language.English, Workers.AllCores))[tile.Id];
        Assert.Equal(
            Round(10 * LevelDb(place)),
            BitConverter.ToInt16(plane, 2 * (sample.Y % 256 * 256 + sample.X % 256))
        );
    }

    [Fact]
    public void A_courtyard_keeps_its_hole_and_its_text_and_a_long_road_is_cut_to_its_tile()
    {
        Region[] block = [new Region(Box.Around(Middle).Grow(20).Ring, Box.Around(Middle).Grow(10).Ring)];
        var tiles = Tiles([
            WebLayer.Of<Region[]>(
                "buildings",
                [block],
                13,
                shape => shape,
                new("id", "", "", _ => "<script>髙"),
                new("laeq_day", "", "", _ => Figure.Db(61.234)),
                new("laeq_night", "", "", _ => Figure.Db(null))
            ),
            WebLayer.Of<Vec2[]>(
                "roads",
                [
                    [Middle - new Vec2(9000, 0), Middle + new Vec2(9000, 0)],
                ],
                12,
                line => line
            ),
        ]);
        var archive = Read(stream => tiles.WriteTiles(stream, Language.English, Workers.AllCores));
        var lonLat = new Reprojection(Frame, EpsgCatalog.LonLat).Apply(Middle);
        var tile = TileAddress.At(15, lonLat);
        var building = Assert.Single(Features(archive, tile, "buildings"));
        Assert.Equal(
            ("<script>髙", 61.23, false),
            (building.Attributes["id"], building.Attributes["laeq_day"], building.Attributes.Exists("laeq_night"))
        );
        Assert.Equal(0.75, building.Geometry.Area / building.Geometry.ConvexHull().Area, 0.01);
        Assert.InRange(building.Geometry.Centroid.Distance(new Point(lonLat.X, lonLat.Y)), 0, 2e-6);
        Assert.Equal(
            360.0 / (1 << 15) * (1 + 2 * VectorTile.Margin),
            Assert.Single(Features(archive, tile, "roads")).Geometry.EnvelopeInternal.Width,
            1e-5
        );
    }

    [Fact]
    public void Many_tiles_go_into_leaf_directories()
    {
        var tiles = TileAddress.Covering(5, new Box(-170, -80, 170, 80)).Where(tile => tile.X != 3).ToList();
        var archive = Read(stream =>
        {
            var writer = new PmTilesWriter(stream, [], mostInRoot: 50);
            tiles.ForEach(tile => writer.Add(tile, PmTilesWriter.Compress([(byte)tile.X, (byte)tile.Y])));
            writer.Finish(isVector: false, 5, 5, new Box(-170, -80, 170, 80));
        });
        Assert.Equal(tiles.ToDictionary(tile => tile.Id, tile => new[] { (byte)tile.X, (byte)tile.Y }), archive);
    }

    private static double LevelDb(Vec2 place) =>
        60 + 22 * Sin((place.X - Middle.X) / 500) * Cos((place.Y - Middle.Y) / 400);

    private static WebTiles Tiles(WebLayer[] shapes)
    {
        var raster = new Raster(Grid.Covering(Box.Around(Middle).Grow(1000), 10));
        for (var cell = 0; cell < 200 * 200; cell++)
            raster[cell % 200, cell / 200] = (float)LevelDb(raster.Grid.Centre(cell % 200, cell / 200));
        return new WebTiles(
            Phrase.Verbatim(""),
            Phrase.Verbatim(""),
            [],
            Frame,
            [NoiseSurface.Of(Period.Day, "day", raster, 1.2)],
            shapes
        );
    }

    private static List<IFeature> Features(Dictionary<ulong, byte[]> archive, TileAddress tile, string layer) =>
        [
            .. new MapboxTileReader()
                .Read(new MemoryStream(archive[tile.Id]), new(tile.X, tile.Y, tile.Zoom))
                .Layers.Where(one => one.Name == layer)
                .SelectMany(one => one.Features),
        ];

    private static Dictionary<ulong, byte[]> Read(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        var bytes = stream.ToArray();
        var tiles = new Dictionary<ulong, byte[]>();
        long Header(int at) => BitConverter.ToInt64(bytes, at);
        byte[] Unpack(long offset, long length)
        {
            using var plain = new MemoryStream();
            new GZipStream(new MemoryStream(bytes, (int)offset, (int)length), CompressionMode.Decompress).CopyTo(plain);
            return plain.ToArray();
        }
        void Walk(byte[] directory)
        {
            using var reader = new BinaryReader(new MemoryStream(directory));
            var count = reader.Read7BitEncodedInt();
            var columns = Enumerable
                .Range(0, 4)
                .Select(_ => Enumerable.Range(0, count).Select(_ => reader.Read7BitEncodedInt64()).ToArray())
                .ToArray();
            for (long i = 0, id = 0, offset = 0; i < count; offset += columns[2][i++])
            {
                id = id + columns[0][i];
                offset = columns[3][i] > 0 ? columns[3][i] - 1 : offset;
                if (columns[1][i] == 0)
                    Walk(Unpack(Header(40) + offset, columns[2][i]));
                else
                    tiles.Add((ulong)id, Unpack(Header(56) + offset, columns[2][i]));
            }
        }
        Walk(Unpack(Header(8), Header(16)));
        return tiles;
    }
}
