using System.Diagnostics;
using System.Globalization;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Results;
using NoiseMap.Mapping.Writers.Csv;
using NoiseMap.Mapping.Writers.GeoJson;

namespace NoiseMap.Benchmarks;

/// <summary>Our own GeoJSON and CSV writers against the packages that could take their place.</summary>
internal static class WriterBenchmark
{
    private const int Count = 200_000;
    private const int Repeats = 5;

    public static void Run()
    {
        var random = new Random(1);
        var houses = Enumerable
            .Range(0, Count)
            .Select(i => new House(
                $"b{i}",
                new Box(i % 500 * 20, i / 500 * 20, i % 500 * 20 + 9.123, i / 500 * 20 + 7.456),
                40 + 30 * random.NextDouble()
            ))
            .ToList();
        Column<House>[] columns =
        [
            new("id", house => house.Id),
            new("laeq_day", house => Figure.Db(house.LevelDb)),
            new("laeq_night", house => Figure.Db(house.LevelDb - 5)),
        ];
        var layer = VectorLayer.Of(
            "houses",
            ShapeKind.Polygon,
            houses,
            house => new Region(house.Outline.Ring),
            columns
        );

        Console.WriteLine($"{Count:N0} features, the quickest of {Repeats}:");
        Time("GeoJSON, ours", () => GeoJsonWriter.Write(Stream.Null, layer, CoordinateSystem.Local, precisionM: 0.001));
        Time("GeoJSON, NetTopologySuite.IO.GeoJSON", () => WriteWithNetTopologySuite(houses));
        Time("CSV, ours", () => CsvFile.Write(Stream.Null, ResultTable.Of(Phrase.Empty, houses, columns)));
        Time("CSV, CsvHelper", () => WriteWithCsvHelper(houses));
    }

    private static void Time(string what, Action write)
    {
        var quickestMs = double.PositiveInfinity;
        for (var i = 0; i < Repeats; i++)
        {
            var start = Stopwatch.GetTimestamp();
            write();
            quickestMs = Min(quickestMs, Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }
        Console.WriteLine($"  {what}: {quickestMs:N0} ms");
    }

    private static void WriteWithNetTopologySuite(List<House> houses)
    {
        var factory = new GeometryFactory(new PrecisionModel(1000));
        var serializer = NetTopologySuite.IO.GeoJsonSerializer.Create(factory);
        using var json = new Newtonsoft.Json.JsonTextWriter(new StreamWriter(Stream.Null));
        json.WriteStartArray();
        foreach (var house in houses)
        {
            var outline = factory.CreatePolygon(
                Array.ConvertAll(house.Outline.Ring, point => new Coordinate(point.X, point.Y))
            );
            var cells = new AttributesTable
            {
                { "id", house.Id },
                { "laeq_day", Round(house.LevelDb, 2) },
                { "laeq_night", Round(house.LevelDb - 5, 2) },
            };
            serializer.Serialize(json, new Feature(outline, cells));
        }
        json.WriteEndArray();
    }

    private static void WriteWithCsvHelper(List<House> houses)
    {
        using var csv = new CsvHelper.CsvWriter(new StreamWriter(Stream.Null), CultureInfo.InvariantCulture);
        foreach (var house in houses)
        {
            csv.WriteField(house.Id);
            csv.WriteField(house.LevelDb.ToString("F2", CultureInfo.InvariantCulture));
            csv.WriteField((house.LevelDb - 5).ToString("F2", CultureInfo.InvariantCulture));
            csv.NextRecord();
        }
    }

    private sealed record House(string Id, Box Outline, double LevelDb);
}
