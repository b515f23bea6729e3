using System.Text.Json.Nodes;
using NoiseMap.Mapping.Input;
using NoiseMap.Mapping.Input.Schema;
using NoiseMap.Mapping.Input.Text;
using NoiseMap.Mapping.Pipeline;
using NoiseMap.Mapping.Receivers;
using NoiseMap.Mapping.Settings;

namespace NoiseMap.Mapping.Jobs.Check;

/// <summary>What check.json says of each file, and how large the job would be.</summary>
internal static class CheckRecord
{
    public static JsonObject Of(Job job, LoadedSite loaded, Grid? grid)
    {
        static JsonArray Columns(ColumnBinder columns) =>
            JsonValues.List(
                columns.Used.Select(use => new JsonObject
                {
                    ["field"] = use.Field.Name,
                    ["column"] = use.Column,
                    ["count"] = use.Count,
                })
            );

        var record = new JsonObject();
        record["layers"] = JsonValues.List(
            loaded
                .Files.Select(file => new JsonObject
                {
                    ["layer"] = file.Schema.Name,
                    ["file"] = file.Source.Name,
                    ["format"] = file.Source.Format,
                    ["encoding"] = TextEncodings.NameOf(file.Source.Encoding),
                    ["crs"] = file.Crs.Code,
                    ["count"] = file.FeatureCount,
                    ["extent"] = file.BoundsInFile is { IsEmpty: false } box
                        ? new JsonArray(box.MinX, box.MinY, box.MaxX, box.MaxY)
                        : null,
                    ["fields"] = Columns(file.Columns),
                })
                .Concat(
                    loaded.TrafficTables.Select(table => new JsonObject
                    {
                        ["layer"] = "traffic",
                        ["file"] = table.Source.Name,
                        ["format"] = table.Source.Format,
                        ["encoding"] = TextEncodings.NameOf(table.Source.Encoding),
                        ["count"] = table.RowCount,
                        ["fields"] = Columns(table.Columns),
                    })
                )
                .Concat(
                    loaded.TerrainFiles.Select(file => new JsonObject
                    {
                        ["layer"] = "terrain",
                        ["file"] = file.Name,
                        ["format"] = file.Format,
                        ["crs"] = file.Crs.Code,
                    })
                )
                .Concat(WindCheck.Layers(job))
        );
        var counts = RunRecord.Counts(loaded.Site);
        counts["machines"] = loaded.Site.Machines.Count;
        counts["grid_cells"] = (long)(grid?.Columns ?? 0) * (grid?.Rows ?? 0) * job.Settings.HeightsM.Count;
        record["counts"] = JsonValues.Map(counts.Select(count => (count.Key, (JsonNode?)count.Value)));
        return record;
    }
}
