using SpringQms.Calculations.Input;

namespace SpringQms.Documents.Sheets;

public static class SheetLimits
{
    public const int MaxMegabytes = 20;
    public const int MaxBytes = MaxMegabytes << 20;
    public const int MaxUnpackedMegabytes = 200;
    public const int MaxRows = 50_000;
    public const int MaxColumns = 512;

    /// <summary>How many filled rows may stand above the header.</summary>
    internal const int MaxTitleRows = 50;

    /// <summary>A reader stops here, before it is known which rows are titles.</summary>
    internal const int MaxFilledRows = MaxRows + 2 * MaxTitleRows;

    public static Fault TooLarge { get; } = Over($"the file is larger than {MaxMegabytes} MB", $"файл больше {MaxMegabytes} МБ");

    internal static Fault UnpacksTooLarge { get; } =
        Over($"the workbook unpacks to more than {MaxUnpackedMegabytes} MB", $"в распакованном виде книга больше {MaxUnpackedMegabytes} МБ");

    internal static Fault TooManyRows { get; } = Over($"the file has more than {MaxRows} rows; split it", $"в файле больше {MaxRows} строк; разделите его");

    internal static Fault TooManyColumns { get; } = Over($"the file has more than {MaxColumns} columns", $"в файле больше {MaxColumns} столбцов");

    private static Fault Over(string english, string russian) => new(InputCodes.OutOfRange, null, new(english, russian));
}
