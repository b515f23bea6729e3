using System.Globalization;
using System.Xml.Linq;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Planar;

namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>Reads the elevation formats that are text: Esri's ASCII grid, GSI's 基盤地図情報 XML and CityGML's TIN.</summary>
internal static class TextElevations
{
    public static ElevationGrid ReadAsciiGrid(InputFile input, double unitM = 1) => input.Guarded("an ASCII grid", () =>
        {
            using var reader = input.OpenText(input.DetectEncoding(null));
            using var words = Words(reader).GetEnumerator();
            static double Number(string word) => double.Parse(word.Replace(',', '.'), CultureInfo.InvariantCulture);
            Dictionary<string, double> header = new(StringComparer.OrdinalIgnoreCase);
            while (words.MoveNext())
            {
                var key = words.Current;
                var isKey = char.IsAsciiLetter(key[0]) && !key.Equals("nan", StringComparison.OrdinalIgnoreCase);
                if (!isKey || !words.MoveNext())
                    break;
                header[key] = Number(words.Current);
            }
            double Stated(string name, string other = "") =>
                header.TryGetValue(name, out var value) || header.TryGetValue(other, out value)
                    ? value
                    : throw new FormatException($"its header has no {name}");

            var columns = Stated("ncols");
            var rows = Stated("nrows");
            var cell = new Vec2(Stated("cellsize", "dx"), Stated("cellsize", "dy"));
            Limit.TerrainCells.Enforce((long)(columns * rows), input.Origin);
            if (!(columns >= 1 && rows >= 1 && cell is { X: > 0, Y: > 0 } && columns * rows < reader.BaseStream.Length))
                throw new FormatException("its header does not fit its length");
            var cells = new float[(int)columns * (int)rows];
            var nodata = header.TryGetValue("nodata_value", out var mark) ? mark : (double?)null;
            for (var i = 0; i < cells.Length; i++)
                cells[i] =
                    i == 0 || words.MoveNext()
                        ? ElevationGrid.OrNodata(Number(words.Current) * unitM, nodata * unitM)
                        : throw new FormatException("it has fewer cells than its header says");
            var southWest =
                new Vec2(Stated("xllcorner", "xllcenter"), Stated("yllcorner", "yllcenter"))
                + new Vec2(
                    header.ContainsKey("xllcorner") ? cell.X / 2 : 0,
                    header.ContainsKey("yllcorner") ? cell.Y / 2 : 0
                );
            return new ElevationGrid(
                input.Name,
                "Esri ASCII grid",
                input.Sibling(".prj")?.ReadSmallText(),
                southWest + new Vec2(0, ((int)rows - 1) * cell.Y),
                cell,
                (int)columns,
                cells
            );
        });

    /// <summary>
    /// Values run east and then south from a start point; cells before it and after the last are the sea.
    /// </summary>
    public static IEnumerable<ElevationFile> ReadGsi(InputFile input) =>
        input.Guarded(
            "基盤地図情報",
            XmlFiles
                .Elements(input, name => name == "DEM")
                .Select(dem =>
                {
                    XElement Part(string name) =>
                        dem.Descendants(name).FirstOrDefault() ?? throw new FormatException($"it has no {name}");
                    Vec2 Pair(string name) =>
                        XmlFiles.Numbers(Part(name).Value) is [var first, var second]
                            ? new Vec2(first, second)
                            : throw new FormatException($"its {name} is not two numbers");

                    var low = Pair("lowerCorner");
                    var high = Pair("upperCorner");
                    var size = Pair("high") + new Vec2(1, 1);
                    var start = dem.Descendants("startPoint").Any() ? Pair("startPoint") : default;
                    var cell = new Vec2((high.Y - low.Y) / size.X, (high.X - low.X) / size.Y);
                    if (!(size is { X: >= 1, Y: >= 1 } && size.X * size.Y < 2e7 && cell is { X: > 0, Y: > 0 }))
                        throw new FormatException("its grid has an impossible size");
                    var cells = new float[(int)size.X * (int)size.Y];
                    var at = (int)(start.Y * size.X + start.X);
                    Array.Fill(cells, float.NaN);
                    foreach (var tuple in Words(new StringReader(Part("tupleList").Value)))
                        cells[at++] = ElevationGrid.OrNodata(
                            double.Parse(
                                tuple.AsSpan(tuple.IndexOf(',', StringComparison.Ordinal) + 1),
                                CultureInfo.InvariantCulture
                            ),
                            null
                        );
                    return (ElevationFile)
                        new ElevationGrid(
                            input.Name,
                            "基盤地図情報 DEM",
                            "EPSG:6668",
                            new Vec2(low.Y + cell.X / 2, high.X - cell.Y / 2),
                            cell,
                            (int)size.X,
                            cells
                        );
                })
        );

    public static IEnumerable<ElevationFile> ReadTin(InputFile input) => input.Guarded<ElevationFile[]>("CityGML", () =>
        {
            string? frame = null;
            var northFirst = true;
            List<Spot> corners = [];
            foreach (var element in XmlFiles.Elements(input, name => name is "Envelope" or "Triangle"))
            {
                if (frame is null && (string?)element.Attribute("srsName") is { } stated)
                {
                    frame = stated;
                    northFirst = Gml.IsNorthFirst(frame);
                }
                if (element.Name != "Triangle")
                    continue;
                var numbers = XmlFiles.Numbers(
                    string.Join(
                        ' ',
                        element
                            .Descendants()
                            .Where(part => part.Name.LocalName is "posList" or "pos")
                            .Select(part => part.Value)
                    )
                );
                if (numbers.Length < 9 || !numbers.All(double.IsFinite))
                    throw new FormatException("a triangle lacks a corner");
                corners.AddRange(
                    numbers
                        .Chunk(3)
                        .Take(3)
                        .Select(p => new Spot(northFirst ? new Vec2(p[1], p[0]) : new Vec2(p[0], p[1]), p[2]))
                );
            }
            return corners.Count == 0 ? [] : [new ElevationTriangles(input.Name, "CityGML TIN", frame, corners)];
        });

    private static IEnumerable<string> Words(TextReader reader)
    {
        var word = new System.Text.StringBuilder();
        for (var letter = 0; letter >= 0; )
        {
            letter = reader.Read();
            if (letter > ' ' && word.Length < 1000)
                word.Append((char)letter);
            else if (word.Length > 0)
            {
                yield return word.ToString();
                word.Clear();
            }
        }
    }
}
