namespace SpringQms.Documents.Sheets;

public static class SheetLimits
{
    public const int MaxMegabytes = 20;
    public const int MaxBytes = MaxMegabytes << 20;
    public const int MaxUnpackedMegabytes = 200;
    public const int MaxRows = 50_000;
    public const int MaxColumns = 512;

    /// <summary>What a text file of the largest size can hold. A workbook can repeat a cell at no cost.</summary>
    internal const int MaxCells = MaxBytes / 2;

    /// <summary>How many filled rows may stand above the header.</summary>
    internal const int MaxTitleRows = 50;

    /// <summary>A reader stops here, before it is known which rows are titles.</summary>
    internal const int MaxFilledRows = MaxRows + 2 * MaxTitleRows;

    public static Fault TooLarge { get; } = Over(Translate($"the file is larger than {MaxMegabytes} MB"));

    internal static Fault UnpacksTooLarge { get; } =
        Over(Translate($"the workbook unpacks to more than {MaxUnpackedMegabytes} MB"));

    internal static Fault TooManyRows { get; } =
        Over(Translate($"the file has more than {MaxRows} rows; split it into several files"));

    internal static Fault TooManyColumns { get; } = Over(Translate($"the file has more than {MaxColumns} columns"));

    internal static Fault TooManyCells { get; } = Over(Translate($"the file has more than {MaxCells} cells"));

    private static Fault Over(Text cause) => new(InputCodes.OutOfRange, null, cause);
}
