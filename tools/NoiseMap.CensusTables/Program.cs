using NoiseMap.CensusTables;

switch (args)
{
    case ["derive", var census, var folder]:
        Derivation.Write(census, folder);
        return 0;
    case ["compare", var measured]:
        Comparison.Print(measured);
        return 0;
    default:
        Console.Error.WriteLine("usage: derive HOURLY_CENSUS.csv FOLDER | compare MEASURED.csv");
        return 2;
}
