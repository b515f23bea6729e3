namespace NoiseMap.CensusTables;

/// <summary>One row of a table of levels measured beside roads.</summary>
internal sealed class MeasuredSite(Dictionary<string, string> cells)
{
    public string Surface => cells["low_noise_surface"] == "yes" ? "porous" : "dense";

    public string Kind => $"{cells["road_class"]}, {(Number("lanes") <= 2 ? "2 lanes" : "more lanes")}";

    /// <summary>Empty where the table has no such column.</summary>
    public string this[string column] => cells.GetValueOrDefault(column, "");

    public static List<MeasuredSite> ReadAll(string path)
    {
        var rows = File.ReadAllLines(path).Select(line => line.Split(',')).ToList();
        return [.. rows.Skip(1).Select(row => new MeasuredSite(rows[0].Zip(row).ToDictionary()))];
    }

    public double Number(string column) => double.Parse(cells[column], provider: null);
}
