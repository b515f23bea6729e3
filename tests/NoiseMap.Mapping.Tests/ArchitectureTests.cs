using ArchUnitNET.Loader;
using NoiseMap.Acoustics;
using NoiseMap.Mapping.Studies;

namespace NoiseMap.Mapping.Tests;

public class ArchitectureTests
{
    private const string Prefix = "NoiseMap.Mapping.";

    private static readonly string[] FromTheGroundUp =
    [
        "Notices",
        "Planar",
        "Geodesy",
        "Sites",
        "Input",
        "Sources",
        "Receivers",
        "Shielding",
        "Solver",
        "Tiling",
        "Contours",
        "Assessment",
        "Settings",
        "Results",
        "Writers",
        "Pipeline",
        "Jobs",
        "Studies",
    ];

    private static readonly System.Type[] StudyTypes =
    [
        .. typeof(NoiseStudy).Assembly.GetTypes().Where(type => type.Namespace == Prefix + "Studies" && !type.IsNested),
    ];

    private static readonly (string From, string To)[] Uses =
    [
        .. new ArchLoader()
            .LoadAssembly(typeof(NoiseStudy).Assembly)
            .Build()
            .Types.Where(type => IsInFolder(type.FullName))
            .SelectMany(type => type.Dependencies.Select(dependency => (type.FullName, dependency.Target.FullName)))
            .Distinct(),
    ];

    /// <summary>
    /// The public settings and results are plain data, which all from Settings on may use. The entry points are static.
    /// </summary>
    [Fact]
    public void Each_folder_uses_only_those_before_it()
    {
        var data = StudyTypes.Where(type => !type.IsAbstract).Select(type => type.FullName).ToHashSet();
        var upward = Uses.Where(use => IsInFolder(use.To) && Rank(use.To) > Rank(use.From));

        Assert.Equal(FromTheGroundUp.Order(), Uses.Select(use => FromTheGroundUp[Rank(use.From)]).Distinct().Order());
        Assert.DoesNotContain(upward, use =>
            !data.Contains(use.To) || Rank(use.From) < Array.IndexOf(FromTheGroundUp, "Settings")
        );
    }

    [Fact]
    public void No_job_knows_another()
    {
        var amongJobs = Uses.Where(use =>
                JobOf(use.From) is not null && use.To.StartsWith(Prefix + "Jobs.", StringComparison.Ordinal)
            )
            .ToList();

        Assert.NotEmpty(amongJobs);
        Assert.DoesNotContain(amongJobs, use => JobOf(use.From) != JobOf(use.To));
    }

    [Fact]
    public void Studies_holds_only_public_types()
    {
        Assert.NotEmpty(StudyTypes);
        Assert.DoesNotContain(StudyTypes, type => !type.IsPublic);
    }

    [Theory]
    [InlineData("Input.Formats.", "NoiseMap.Acoustics.")]
    [InlineData("Solver.", "NetTopologySuite.")]
    [InlineData("Shielding.", "NetTopologySuite.")]
    [InlineData("Solver.", Prefix + "Input.")]
    [InlineData("Writers.", Prefix + "Jobs.")]
    [InlineData("Writers.", Prefix + "Studies.")]
    [InlineData("Writers.", Prefix + "Assessment.")]
    [InlineData("Jobs.", Prefix + "Writers.Html.")]
    [InlineData("Jobs.", Prefix + "Writers.Qgis.")]
    [InlineData("Jobs.", Prefix + "Writers.GeoPackage.")]
    [InlineData("Jobs.", Prefix + "Writers.GeoTiff.")]
    [InlineData("Jobs.", Prefix + "Writers.Csv.")]
    public void A_part_stays_ignorant_of_what_it_does_not_need(string part, string foreign)
    {
        var ofPart = Uses.Where(use => use.From.StartsWith(Prefix + part, StringComparison.Ordinal)).ToList();
        Assert.NotEmpty(ofPart);
        Assert.DoesNotContain(ofPart, use => use.To.StartsWith(foreign, StringComparison.Ordinal));
    }

    [Fact]
    public void The_formulas_need_no_package() =>
        Assert.All(typeof(Edition).Assembly.GetReferencedAssemblies(), name =>
            Assert.StartsWith("System.", name.Name, StringComparison.Ordinal)
        );

    private static bool IsInFolder(string type) =>
        type.StartsWith(Prefix, StringComparison.Ordinal)
        && type[Prefix.Length..].Contains('.', StringComparison.Ordinal);

    private static int Rank(string type) => Array.IndexOf(FromTheGroundUp, type[Prefix.Length..].Split('.')[0]);

    /// <summary>Null for the catalogue, which stands beside the jobs' folders.</summary>
    private static string? JobOf(string type) =>
        type[Prefix.Length..].Split('.') is ["Jobs", var folder, _, ..] ? folder : null;
}
