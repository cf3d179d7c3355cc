using SpringQms.Documents.Sheets;
using SpringQms.Quality;

namespace SpringQms.Documents.Measurements;

/// <summary>Recognises the list of stored measurements that this program exports.</summary>
internal static class OwnExport
{
    private static readonly Text[] Headings =
    [
        Translate("Occasion"),
        Translate("Beyond the limit"),
        Translate("Measured (UTC)"),
    ];

    public static Fault Refusal { get; } =
        new(
            RuleCodes.AlreadyExists,
            null,
            Translate(
                "this file was exported from SpringQms, so its readings are already saved and an import "
                    + "would count them twice; to change a reading, correct its inspection"
            )
        );

    public static bool IsOne(Sheet sheet) =>
        sheet.Rows is [var header, ..]
        && Headings.All(heading => header.Cells.Any(cell => cell.Text == heading.En || cell.Text == heading.Ru));
}
