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
    public static IEnumerable<Phrase> Lines(LoadedSite loaded, IEnumerable<Phrase> wind, Grid? grid, StudySettings settings, int doubtful, string doubtfulPath)
    {
        foreach (var file in loaded.Files)
        {
            var box = file.BoundsInFile;
            var encoding = TextEncodings.NameOf(file.Source.Encoding);
            yield return new($"{file.Schema.Name}: {file.Source.Name}", $"{file.Schema.Title.Ja}: {file.Source.Name}");
            yield return new($"  {file.Source.Format}, {encoding}, {file.FeatureCount:N0} features", $"  {file.Source.Format}、{encoding}、地物 {file.FeatureCount:N0} 件");
            if (!box.IsEmpty)
                yield return new($"  frame {file.Crs}; extent {Extent(box)}", $"  座標系 {file.Crs}、範囲 {Extent(box)}");
            var byDefault = settings.Defaults.Where(entry => entry.Key.StartsWith(file.Schema.Name + ".", StringComparison.OrdinalIgnoreCase));
            foreach (var line in Fields(file.Columns, file.FeatureCount, file.Columns.Unused))
                yield return line;
            foreach (var (name, value) in byDefault)
                yield return new($"  {name} = {value} where empty", $"  空欄は {name} = {value}");
        }
        foreach (var table in loaded.TrafficTables)
        {
            var keys = table.Entries.Count();
            var joined = table.Entries.Count(entry => entry.IsJoined);
            var encoding = TextEncodings.NameOf(table.Source.Encoding);
            yield return new($"traffic: {table.Source.Name}", $"交通量: {table.Source.Name}");
            yield return new($"  {table.Source.Format}, {encoding}, {table.RowCount:N0} rows, {table.HourColumns.Count()} hour columns; {joined:N0} of {keys:N0} keys found a road",
                $"  {table.Source.Format}、{encoding}、{table.RowCount:N0} 行、時間帯の列 {table.HourColumns.Count()}。キー {keys:N0} 件のうち {joined:N0} 件が道路と一致");
            foreach (var line in Fields(table.Columns, table.RowCount, table.Columns.Unused.Except(table.HourColumns)))
                yield return line;
        }
        foreach (var file in loaded.TerrainFiles)
        {
            yield return new($"terrain: {file.Name}", $"地形: {file.Name}");
            yield return new($"  {file.Format}; frame {file.Crs}; about {file.CellM:0.#} m apart; {file.LowestM:0.#} to {file.HighestM:0.#} m high",
                $"  {file.Format}、座標系 {file.Crs}、間隔 約 {file.CellM:0.#} m、標高 {file.LowestM:0.#}～{file.HighestM:0.#} m");
        }
        foreach (var line in wind)
            yield return line;
        var site = loaded.Site;
        var sounding = site.Roads.Where(road => road.HasTraffic).ToList();
        var cells = (long)(grid?.Columns ?? 0) * (grid?.Rows ?? 0) * settings.HeightsM.Count;
        var lengthKm = sounding.Sum(road => Polyline.Length(road.Line)) / 1000;
        yield return new($"Working frame: {site.Frame}", $"計算座標系: {site.Frame}");
        yield return new($"The job: {sounding.Count:N0} of {site.Roads.Count:N0} roads with traffic ({lengthKm:N1} km), {site.Buildings.Count:N0} buildings, {cells:N0} grid cells, {site.Receivers.Count:N0} receivers",
            $"計算規模: 交通量のある道路 {sounding.Count:N0}／{site.Roads.Count:N0} 本（{lengthKm:N1} km）、建物 {site.Buildings.Count:N0} 棟、メッシュ {cells:N0} セル、予測地点 {site.Receivers.Count:N0} 点");
        var routes = site.Roads.Count(road => road.WorksVpd > 0);
        var fences = site.Barriers.Count(barrier => barrier.FenceLossDb is not null);
        if (site.Machines.Count + routes > 0)
        {
            var boundaryM = site.Boundary.Sum(part => Polyline.Length(part.Line));
            yield return new($"The works: {site.Machines.Count:N0} machines, {fences:N0} fences, {boundaryM:N0} m of site boundary, {routes:N0} roads with works traffic",
                $"工事: 建設機械 {site.Machines.Count:N0} 件、仮囲い {fences:N0} 件、敷地境界 {boundaryM:N0} m、工事用車両の通る道路 {routes:N0} 本");
        }
        else if (sounding.Count == 0)
            yield return new("A run needs a road with traffic, and there is none yet.", "交通量のある道路がないため、このままでは計算できません。");
        yield return doubtful == 0 ? new("No feature is doubtful.", "要確認の地物はありません。") : new($"Doubtful features: {doubtful:N0}, in {doubtfulPath}", $"要確認の地物: {doubtful:N0} 件（{doubtfulPath}）");
    }

    private static string Extent(Box box) => Max(Abs(box.MinX), Abs(box.MaxY)) <= 180
        ? InvariantText.Of($"{box.MinX:0.#####}, {box.MinY:0.#####}, {box.MaxX:0.#####}, {box.MaxY:0.#####}") : InvariantText.Of($"{box.MinX:F0}, {box.MinY:F0}, {box.MaxX:F0}, {box.MaxY:F0}");

    private static IEnumerable<Phrase> Fields(ColumnBinder columns, int total, IEnumerable<string> unused)
    {
        foreach (var (field, column, count) in columns.Used)
        {
            yield return count == total ? Phrase.Verbatim($"  {field.Name,-16} ← {column}")
                : new Phrase($"  {field.Name,-16} ← {column} ({count:N0} of {total:N0})", $"  {field.Name,-16} ← {column}（{total:N0} 件中 {count:N0} 件）");
        }
        if (Origin.Shorten(string.Join(", ", unused), 300) is { Length: > 0 } names)
            yield return new($"  not used: {names}", $"  使用しない列: {names}");
    }
}
