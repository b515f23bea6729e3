using NoiseMap.CensusTables;

switch (args)
{
    case ["derive", var census, var folder]:
        Derivation.Write(census, folder);
        return 0;
    case ["compare", var census, var countedSites, var otherSites]:
        Comparison.Print(census, countedSites, otherSites);
        return 0;
    default:
        Console.Error.WriteLine(
            "usage: derive HOURLY_CENSUS.csv FOLDER | compare HOURLY_CENSUS.csv COUNTED.csv OTHERS.csv"
        );
        return 2;
}
