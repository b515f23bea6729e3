// An MSBuild task, so that packing needs nothing but the SDK. It is compiled against .NET Standard 2.0.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

/// <summary>Writes the table of dependencies, the terms of each licence in it, and every licence file of the restored packages.</summary>
public sealed class GatherLicences : Microsoft.Build.Utilities.Task
{
    private const string Lgpl = "LGPL-2.1-or-later";

    // Many packages only name their licence. Its terms are then cut from the notices of one that prints them.
    private static readonly Dictionary<string, string> TermsPatterns = new Dictionary<string, string>
    {
        ["MIT"] =
            @"Permission is hereby granted, free of charge, to any person obtaining a copy\s+of this software.{800,1100}?DEALINGS\s+IN\s+THE\s+SOFTWARE\.",
        ["BSD-2-Clause"] =
            @"Redistribution and use in source(?:(?!endorse).){400,700}?THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS.{500,900}?SUCH\s+DAMAGE\.",
        ["BSD-3-Clause"] =
            @"Redistribution and use in source.{400,700}?Neither the name of the copyright holder.{700,1100}?SUCH\s+DAMAGE\.",
        ["Apache-2.0"] = @"Apache License\s+Version 2\.0, January 2004.{9000,11000}?END OF TERMS AND CONDITIONS",
    };

    [Required]
    public string Table { get; set; }

    [Required]
    public string Output { get; set; }

    [Required]
    public ITaskItem[] Assets { get; set; }

    public ITaskItem[] RuntimePacks { get; set; } = new ITaskItem[0];

    public string NodeModules { get; set; }

    /// <summary>A file with the LGPL 2.1, which no restored package holds.</summary>
    public string LgplText { get; set; }

    public override bool Execute()
    {
        var table = File.ReadAllText(Table);
        var licences = Regex
            .Matches(table, @"^\| (`.+?`) \| (.+?) \| .+ \|", RegexOptions.Multiline)
            .Cast<Match>()
            .SelectMany(row =>
                row.Groups[1].Value.Split(',').Select(name => (Name: name.Trim(' ', '`'), Licence: row.Groups[2].Value))
            )
            .ToDictionary(row => row.Name, row => row.Licence, StringComparer.OrdinalIgnoreCase);
        var packages = Shipped()
            .Distinct()
            .OrderBy(package => package.Name, StringComparer.Ordinal)
            .ThenBy(package => package.Folder, StringComparer.Ordinal)
            .ToList();
        foreach (var (name, folder) in packages)
        {
            if (!licences.TryGetValue(name, out var listed))
                Log.LogError($"{name} is shipped, but {Table} has no row for it. Read its licence and add one.");
            else if (Declared(folder) is string declared && !declared.Contains(listed))
                Log.LogError($"{name} declares the licence {declared}, but {Table} says {listed}.");
        }
        if (Log.HasLoggedErrors)
            return false;

        var files = packages
            .SelectMany(package =>
                LicenceFiles(package.Folder)
                    .Select(path => (package.Name, Text: File.ReadAllText(path).Replace("\r", "")))
            )
            .ToList();
        var text = new StringBuilder(table);
        foreach (var group in packages.GroupBy(package => licences[package.Name], package => package.Name))
        {
            var terms = TermsPatterns.TryGetValue(group.Key, out var pattern)
                ? files
                    .Select(file => Regex.Match(file.Text, pattern, RegexOptions.Singleline))
                    .FirstOrDefault(match => match.Success)
                : null;
            var bare = group.Except(files.Select(file => file.Name)).ToList();
            if (terms != null)
                Append(
                    text,
                    $"Terms of {group.Key}, for the holders that the table names for: {string.Join(", ", group.Distinct())}",
                    terms.Value
                );
            else if (group.Key == Lgpl)
                Append(text, $"Terms of {Lgpl}, for {string.Join(", ", group)}", ReadLgpl());
            else if (bare.Count > 0)
                Log.LogError(
                    $"No restored package holds the text of {group.Key}, which {string.Join(", ", bare)} must be shipped with."
                );
        }
        foreach (var same in files.GroupBy(file => file.Text, file => file.Name))
            Append(text, $"As shipped in {string.Join(", ", same.Distinct())}", same.Key);
        Directory.CreateDirectory(Path.GetDirectoryName(Output));
        File.WriteAllText(Output, text.ToString());
        return !Log.HasLoggedErrors;
    }

    private string ReadLgpl()
    {
        if (File.Exists(LgplText))
            return File.ReadAllText(LgplText);
        // A build for one's own use owes nobody the text, so this is no error.
        Log.LogMessage(
            MessageImportance.High,
            "The text of the LGPL 2.1 was not found. Before you hand this build to others, build it with -p:LgplText=FILE."
        );
        return "See https://www.gnu.org/licenses/old-licenses/lgpl-2.1.txt";
    }

    private IEnumerable<(string Name, string Folder)> Shipped() =>
        Assets
            .Select(asset => (asset.GetMetadata("NuGetPackageId"), PackageFolder(asset.ItemSpec)))
            .Concat(
                RuntimePacks.Select(pack => (pack.GetMetadata("FrameworkName"), pack.GetMetadata("PackageDirectory")))
            )
            .Concat(NpmPackages(NodeModules, ""));

    private static string PackageFolder(string path)
    {
        var folder = Path.GetDirectoryName(path);
        return Directory.GetFiles(folder, "*.nuspec").Length > 0 ? folder : PackageFolder(folder);
    }

    private static IEnumerable<(string Name, string Folder)> NpmPackages(string modules, string scope) =>
        (Directory.Exists(modules) ? Directory.GetDirectories(modules) : new string[0]).SelectMany(folder =>
            File.Exists(Path.Combine(folder, "package.json"))
                ? NpmPackages(Path.Combine(folder, "node_modules"), "")
                    .Append((scope + Path.GetFileName(folder), folder))
                : NpmPackages(folder, Path.GetFileName(folder) + "/")
        );

    /// <summary>The licence that a package's manifest names, if it names one.</summary>
    private static string Declared(string folder) =>
        Directory
            .GetFiles(folder, "*.nuspec")
            .Concat(Directory.GetFiles(folder, "package.json"))
            .Select(path =>
                Regex.Match(File.ReadAllText(path), "(?:<license type=\"expression\">|\"license\": *\")([^<\"]+)")
            )
            .FirstOrDefault(match => match.Success)
            ?.Groups[1]
            .Value;

    private static IEnumerable<string> LicenceFiles(string folder) =>
        Directory
            .GetFiles(folder)
            .Where(path =>
                Regex.IsMatch(
                    Path.GetFileName(path),
                    "^(licen[cs]e|copying|notice|third-?party)",
                    RegexOptions.IgnoreCase
                )
            )
            .OrderBy(path => path, StringComparer.Ordinal);

    private static void Append(StringBuilder text, string heading, string body) =>
        text.Append($"\n{new string('=', 80)}\n{heading}\n{new string('=', 80)}\n\n{body.Trim()}\n");
}
