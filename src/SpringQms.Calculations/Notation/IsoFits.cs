namespace SpringQms.Calculations.Notation;

/// <summary>The tolerance grades of ISO 286, and its fits that lie on the nominal size: H, h and js.</summary>
internal static class IsoFits
{
    private const int FinestGrade = 5;
    private const int CoarsestGrade = 18;
    private const int FirstGradeAboveOneMillimetre = 14;

    private static readonly double[][] Rows = Table.Read("iso286.tsv", cells => Array.ConvertAll(cells, Table.Number));

    /// <summary>The grade's width in mm; null where the table has none.</summary>
    public static double? Width(double size, int grade)
    {
        var isTooSmall = size <= 0 || (size <= 1 && grade >= FirstGradeAboveOneMillimetre);
        if (isTooSmall || grade is < FinestGrade or > CoarsestGrade)
        {
            return null;
        }

        return Array.Find(Rows, row => size <= row[0])?[1 + grade - FinestGrade] / 1000;
    }

    /// <summary>Null if no fit stands here, and NaN for one that the table lacks.</summary>
    public static Deviations? Take(ref NotationScanner scanner, double size)
    {
        if (TakeLetter(ref scanner) is not { } perWidth)
        {
            return null;
        }

        var grade = scanner.TakeNumber();
        var width = (double.IsInteger(grade) ? Width(size, (int)grade) : null) ?? double.NaN;
        return new(perWidth.Lower * width, perWidth.Upper * width);
    }

    private static Deviations? TakeLetter(ref NotationScanner scanner)
    {
        if (scanner.TakeWord("js"))
        {
            return Deviations.Symmetric(0.5);
        }

        // The second is the Cyrillic letter that looks the same.
        if (scanner.TakeAny("HН"))
        {
            return new(0, 1);
        }

        return scanner.TakeAny("h") ? new(-1, 0) : null;
    }
}
