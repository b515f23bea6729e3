using NoiseMap.Mapping.Geodesy;
using NoiseMap.Mapping.Input.Formats;
using NoiseMap.Mapping.Notices;
using NoiseMap.Mapping.Planar;
using NoiseMap.Mapping.Sites;

namespace NoiseMap.Mapping.Input.Elevations;

/// <summary>How one terrain file was understood.</summary>
internal sealed record TerrainFile(
    string Name,
    string Format,
    CoordinateSystem Crs,
    double CellM,
    double LowestM,
    double HighestM
);

/// <summary>
/// Brings elevation files of any format and frame onto one lattice in the working frame. Where they overlap, the finer
/// counts.
/// </summary>
internal static class TerrainLoader
{
    // Finer data is thinned to this.
    private const double FinestM = 0.5;

    // Triangles are sampled at least this finely, since a large one may still have a sharp ridge.
    private const double CoarsestTinM = 2;

    // The lattice grows coarser rather than take more than 400 MB.
    private const double MostNodes = 100e6;

    // Lower bumps do not screen on any terrain.
    private const double NotableUnevennessM = 0.2;

    private static readonly NoticeKind HasHoles = NoticeKind.Warning(
        "terrain_has_holes",
        "The terrain has cells without a value, which were filled from the ground around them.",
        "地形に値のないセルがあり、周囲の標高で補いました。"
    );

    private static readonly NoticeKind TooSmall = NoticeKind.Warning(
        "terrain_smaller_than_scene",
        "The terrain does not cover every road, building and receiver. "
            + "Beyond its edge the ground stays at the edge's height.",
        "地形の範囲外に道路・建物・予測地点があります。範囲外は端の標高が続くものとしました。"
    );

    public static bool LooksLikeTerrain(string name) =>
        Path.GetExtension(name).ToLowerInvariant() is ".tif" or ".tiff" or ".asc"
        || name.Contains("_dem", StringComparison.OrdinalIgnoreCase)
        || name.Contains("-DEM", StringComparison.OrdinalIgnoreCase);

    public static (Terrain? Terrain, List<TerrainFile> Files) Load(
        Site site,
        Box buildingExtent,
        InputOptions options,
        Workers workers,
        NoticeLog log
    )
    {
        if (options.TerrainPaths.Count == 0)
            return (null, []);
        var scene = site
            .RoadBounds.Union(site.WorksBounds)
            .Union(buildingExtent)
            .Union(Box.Around([.. site.Receivers.Select(receiver => receiver.Position)]));
        var wanted = new Wanted("terrain", GeometryKind.None, _ => false, null)
        {
            NameFit = name => LooksLikeTerrain(name) ? 1 : 0,
        };
        List<(ElevationFile File, TerrainFile About, Box Bounds)> near = [];
        var needed = scene.Grow(options.ReachM);
        var held = 0L;
        foreach (
            var file in options.TerrainPaths.SelectMany(path =>
                FeatureFiles.Unwrap(path, wanted, (input, _) => Read(input, options))
            )
        )
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            var crs = FrameOf(file, site.Frame, options);
            var toFrame = new Reprojection(crs, site.Frame);
            var bounds = Box.Around(Array.ConvertAll(file.Bounds.Ring, toFrame.Apply));
            var middle = file.Bounds.Centre;
            if (!bounds.Meets(needed) || !file.Values.Any())
                continue;
            held += file.Values.LongCount();
            Limit.TerrainCells.Enforce(held, new Origin(file.Name));
            var cellM = Min(
                toFrame.Apply(middle).DistanceTo(toFrame.Apply(middle + file.Spacing with { Y = 0 })),
                toFrame.Apply(middle).DistanceTo(toFrame.Apply(middle + file.Spacing with { X = 0 }))
            );
            near.Add(
                (
                    file,
                    new TerrainFile(file.Name, file.Format, crs, cellM, file.Values.Min(), file.Values.Max()),
                    bounds
                )
            );
        }
        var origin = new Origin(options.TerrainPaths[0]);
        var covered = Box.Around(near.Select(entry => entry.Bounds));
        var terrain = covered.Meets(scene)
            ? Resample(
                [.. near.OrderBy(entry => Round(entry.About.CellM))],
                covered.Within(needed),
                site.Frame,
                workers,
                scene,
                () => log.Add(HasHoles, origin)
            )
            : null;
        if (terrain is null)
        {
            throw new InputException(
                origin,
                "it has no elevations where the roads and buildings are. "
                    + "Check that it covers the same place, and its coordinate system (--crs).",
                "道路・建物の位置に標高がありません。対象地域と座標系（--crs）を確認してください。"
            );
        }
        if (covered.Grow(terrain.CellM).Union(scene) != covered.Grow(terrain.CellM))
            log.Add(TooSmall, origin);
        NoteUnevenness(terrain, site, origin, log);
        return (terrain, near.ConvertAll(entry => entry.About));
    }

    private static IEnumerable<ElevationFile> Read(InputFile input, InputOptions options)
    {
        var start = input.Peek();
        bool Has(string text) => start.Contains(text, StringComparison.OrdinalIgnoreCase);
        if (Has("ncols") && Has("nrows"))
            return [TextElevations.ReadAsciiGrid(input)];
        if (Has("CityModel"))
            return TextElevations.ReadTin(input);
        if (Has("<?xml") || Has("<Dataset"))
            return TextElevations.ReadGsi(input);
        return
        [
            start is ['I', 'I', ..] or ['M', 'M', ..]
                ? GeoTiffReader.Read(input, hasFallbackFrame: options.Crs is not null)
                : GdalRaster.Read(input, unitM: 1),
        ];
    }

    private static CoordinateSystem FrameOf(ElevationFile file, CoordinateSystem frame, InputOptions options)
    {
        var looksLikeDegrees =
            file.Spacing.X < 0.02 && Abs(file.Bounds.Centre.X) <= 180 && Abs(file.Bounds.Centre.Y) <= 90;
        var stated = new FeatureFile(file.Name, file.Format) { CrsText = file.CrsText }.StatedCrs(options.Crs);
        var given = options.Crs ?? (frame.IsLocal ? frame : null);
        var guessed = looksLikeDegrees && options.Crs is not { IsGeographic: true } ? EpsgCatalog.LonLat : given;
        return stated
            ?? guessed
            ?? throw new InputException(
                new Origin(file.Name),
                "it states no coordinate system. Name the system with --crs, such as --crs EPSG:6677.",
                "座標系の指定がありません。--crs EPSG:6677 のように指定してください。"
            );
    }

    private static Terrain? Resample(
        List<(ElevationFile File, TerrainFile About, Box Bounds)> files,
        Box area,
        CoordinateSystem frame,
        Workers workers,
        Box scene,
        Action noteHole
    )
    {
        var cellM = Max(
            Clamp(files[0].About.CellM, FinestM, files[0].File is ElevationTriangles ? CoarsestTinM : double.MaxValue),
            Sqrt(area.Width * area.Height / MostNodes)
        );
        // A grid that is already in the working frame keeps its own nodes, and so its exact shape.
        var anchor = files[0].File is ElevationGrid grid && files[0].About.Crs == frame ? grid.FirstCentre : default;
        var origin =
            anchor + new Vec2(Ceiling((area.MinX - anchor.X) / cellM), Ceiling((area.MinY - anchor.Y) / cellM)) * cellM;
        var columns = Max(2, (int)((area.MaxX - origin.X) / cellM) + 1);
        var rows = Max(2, (int)((area.MaxY - origin.Y) / cellM) + 1);
        var nodes = new float[columns * rows];
        var toFiles = files.ConvertAll(entry => new Reprojection(frame, entry.About.Crs));
        workers.ForEach(
            rows,
            () => 0,
            (_, row) =>
            {
                nodes.AsSpan(row * columns, columns).Fill(float.NaN);
                var y = origin.Y + row * cellM;
                foreach (
                    var (i, (file, _, bounds)) in files
                        .Index()
                        .Where(entry =>
                        {
                            var box = entry.Item.Bounds.Grow(cellM);
                            return box.MinY <= y && y <= box.MaxY;
                        })
                )
                {
                    for (
                        var column = (int)Max(0, (bounds.MinX - origin.X) / cellM);
                        column < Min(columns, (bounds.MaxX - origin.X) / cellM + 1);
                        column++
                    )
                    {
                        if (float.IsNaN(nodes[row * columns + column]))
                            nodes[row * columns + column] = (float)
                                file.At(toFiles[i].Apply(new Vec2(origin.X + column * cellM, y)));
                    }
                }
            }
        );
        if (
            Enumerable
                .Range(0, nodes.Length)
                .Any(node =>
                    float.IsNaN(nodes[node])
                    && scene.Grow(cellM).Contains(origin + new Vec2(node % columns, node / columns) * cellM)
                )
        )
            noteHole();
        if (!Holes.Fill(nodes, columns))
            return null;
        var sheets = files.ConvertAll(entry => new TerrainSheet(entry.Bounds, Rounding.StepM(entry.File)));
        return new Terrain(origin, cellM, columns, nodes) { Sheets = sheets };
    }

    // The roads are where it matters, and their middles are enough to tell.
    private static void NoteUnevenness(Terrain terrain, Site site, Origin origin, NoticeLog log)
    {
        var places = site.Roads.Select(road => Box.Around(road.Line).Centre).DefaultIfEmpty(terrain.Bounds.Centre);
        var mostM = Round(places.Max(terrain.UnevennessAt), 1);
        if (mostM < NotableUnevennessM)
            return;
        var notice = NoticeKind.Assumption(
            "terrain_uneven",
            $"The terrain is noisy or rounded, so bumps and steps of up to {mostM:0.0} m were taken as errors of its "
                + $"survey, and do not screen. Give a real bank that low as a barrier, or as the road's structure.",
            $"地形に細かな凹凸または標高の丸めがあるため、{mostM:0.0} m までの起伏は測量誤差とみなし、遮蔽物としていません。"
                + $"この高さ以下の実在する築堤は、遮音壁または道路の structure として入力してください。"
        );
        log.Add(notice, origin);
    }
}
