using System.Diagnostics;

namespace NoiseMap.Testing;

/// <summary>Programs that we did not write, as judges of what we did.</summary>
internal static class Outside
{
    /// <summary>Returns the program's output, and skips the test where it is not installed.</summary>
    public static string Run(string program, string[] arguments, string input = "")
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["QT_QPA_PLATFORM"] = "offscreen";
        using var process = Start(start);
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} failed: {errors.Result}");
        return output.Result;
    }

    /// <summary>
    /// Runs one of the sample scripts of GDAL's Python package, and skips the test where that is not installed.
    /// </summary>
    public static string GdalScript(string name, params string[] arguments)
    {
        const string python = "/usr/bin/python3";
        Skip.If(
            Run(python, ["-c", "import importlib.util as u; print(u.find_spec('osgeo_utils') is None)"]).Trim()
                == "True",
            "outside tool: python3-gdal is not installed"
        );
        return Run(python, ["-m", "osgeo_utils.samples." + name, .. arguments]);
    }

    /// <summary>Runs a script that imports PyQGIS, and skips the test where that is not installed.</summary>
    public static string QgisScript(string path, string input)
    {
        const string python = "/usr/bin/python3";
        Skip.If(
            Run(python, ["-c", "import importlib.util as u; print(u.find_spec('qgis') is None)"]).Trim() == "True",
            "outside tool: python3-qgis is not installed"
        );
        return Run(python, [path], input);
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            throw new SkipException($"outside tool: {start.FileName} is not installed");
        }
    }
}
