using SpringQms.Calculations.Input;
using SpringQms.Documents.Sheets;

namespace SpringQms.Server.Import;

/// <summary>A CSV, TSV, XLSX or XLS file of up to 20 MB.</summary>
/// <param name="Name">Its name, which goes into the events.</param>
/// <param name="Base64">Its bytes, in base64.</param>
internal sealed record SheetUpload(string Name, string Base64)
{
    internal Result<SheetFile> Decode() =>
        System.Buffers.Text.Base64.IsValid(Base64)
            ? new SheetFile(Name, Convert.FromBase64String(Base64))
            : new Fault(InputCodes.Unreadable, "file.base64", Translate("this is not base64"));
}
