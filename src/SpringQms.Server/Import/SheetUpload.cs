using SpringQms.Calculations.Input;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Mappings;

namespace SpringQms.Server.Import;

/// <summary>A spreadsheet or a measuring machine's file of up to 20 MB.</summary>
/// <param name="Name">Its name, which goes into the events.</param>
/// <param name="Base64">Its bytes, in base64.</param>
/// <param name="DescriptionBase64">For a Q-DAS .dfx, the bytes of its .dfd.</param>
/// <param name="Mapping">
/// The saved mapping to read it by. Unless one is named, one is looked for by its headings.
/// </param>
/// <param name="Columns">What its columns hold, before any mapping.</param>
internal sealed record SheetUpload(
    string Name,
    string Base64,
    string? DescriptionBase64 = null,
    string? Mapping = null,
    IReadOnlyList<ColumnChoice>? Columns = null
)
{
    internal Result<SheetFile> Decode()
    {
        var file = Bytes(Base64, "file.base64")
            .Map(content => new SheetFile(Name, content) { Mapping = Mapping, Choices = Columns ?? [] });
        return DescriptionBase64 is null
            ? file
            : file.Then(values => Bytes(DescriptionBase64, "file.descriptionBase64").Map(values.DescribedBy));
    }

    private static Result<byte[]> Bytes(string text, string field) =>
        System.Buffers.Text.Base64.IsValid(text)
            ? Convert.FromBase64String(text)
            : new Fault(InputCodes.Unreadable, field, Translate("the file's content must be encoded in base64"));
}
