using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Jobs.Check;

/// <summary>Words what a check found, file by file.</summary>
internal static class CheckReport
{
    public static IEnumerable<Phrase> Lines(
        LoadedSite loaded,
        IEnumerable<Phrase> wind,
        Grid? grid,
        StudySettings settings,
        int doubtful,
        string doubtfulPath
    )
    {
        foreach (var file in loaded.Files)
        {
            var box = file.BoundsInFile;
            var encoding = TextEncodings.NameOf(file.Source.Encoding);
            yield return new($"{file.Schema.Name}: {file.Source.Name}", $"{file.Schema.Title.Ja}: {file.Source.Name}");
            yield return Messages.FormatAndCount(file.Source.Format, encoding, file.FeatureCount);
            if (!box.IsEmpty)
                yield return Messages.FrameAndExtent(file.Crs, Extent(box));
            var byDefault = settings.Defaults.Where(entry =>
                entry.Key.StartsWith(file.Schema.Name + ".", StringComparison.OrdinalIgnoreCase)
            );
            foreach (var line in Fields(file.Columns, file.FeatureCount, file.Columns.Unused))
                yield return line;
            foreach (var (name, value) in byDefault)
                yield return Messages.DefaultValue(name, value);
        }
        foreach (var table in loaded.TrafficTables)
        {
            var keys = table.Entries.Count;
            var joined = table.Entries.Count(entry => entry.IsJoined);
            var encoding = TextEncodings.NameOf(table.Source.Encoding);
            yield return Messages.TrafficFile(table.Source.Name);
            yield return Messages.TrafficContents(
                table.Source.Format,
                encoding,
                table.RowCount,
                table.HourColumns.Count(),
                joined,
                keys
            );
            foreach (var line in Fields(table.Columns, table.RowCount, table.Columns.Unused.Except(table.HourColumns)))
                yield return line;
        }
        foreach (var file in loaded.TerrainFiles)
        {
            yield return Messages.TerrainFile(file.Name);
            yield return Messages.TerrainContents(file.Format, file.Crs, file.CellM, file.LowestM, file.HighestM);
        }
        foreach (var line in wind)
            yield return line;
        var site = loaded.Site;
        var sounding = site.Roads.Where(road => road.HasTraffic).ToList();
        var cells = (long)(grid?.Columns ?? 0) * (grid?.Rows ?? 0) * settings.HeightsM.Count;
        var lengthKm = sounding.Sum(road => Polyline.Length(road.Line)) / 1000;
        yield return Messages.WorkingFrame(site.Frame);
        yield return Messages.SizeOfJob(
            sounding.Count,
            site.Roads.Count,
            lengthKm,
            site.Buildings.Count,
            cells,
            site.Receivers.Count
        );
        var routes = site.Roads.Count(road => road.WorksVpd > 0);
        var fences = site.Barriers.Count(barrier => barrier.FenceLossDb is not null);
        if (site.Machines.Count + routes > 0)
        {
            var boundaryM = site.Boundary.Sum(part => Polyline.Length(part.Line));
            yield return Messages.SizeOfWorks(site.Machines.Count, fences, boundaryM, routes);
        }
        else if (sounding.Count == 0)
            yield return Messages.NoTrafficYet;
        yield return doubtful == 0 ? Messages.NoFeatureIsDoubtful : Messages.DoubtfulCount(doubtful, doubtfulPath);
    }

    private static string Extent(Box box)
    {
        if (Max(Abs(box.MinX), Abs(box.MaxY)) <= 180)
            return InvariantText.Of($"{box.MinX:0.#####}, {box.MinY:0.#####}, {box.MaxX:0.#####}, {box.MaxY:0.#####}");
        return InvariantText.Of($"{box.MinX:F0}, {box.MinY:F0}, {box.MaxX:F0}, {box.MaxY:F0}");
    }

    private static IEnumerable<Phrase> Fields(ColumnBinder columns, int total, IEnumerable<string> unused)
    {
        foreach (var (field, column, count) in columns.Used)
        {
            yield return count == total
                ? Phrase.Verbatim($"  {field.Name, -16} ← {column}")
                : Messages.PartlyFilledColumn(field.Name, column, count, total);
        }
        if (Origin.Shorten(string.Join(", ", unused), 300) is { Length: > 0 } names)
            yield return Messages.UnusedColumns(names);
    }
}
