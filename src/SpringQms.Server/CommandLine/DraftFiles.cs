using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Papers;
using SpringQms.Server.Downloads;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.CommandLine;

/// <summary>Where `calc --pdf` puts its drafts: in one file, or in a folder with a file for each drawing.</summary>
internal sealed class DraftFiles(string place, Language language)
{
    private const string Extension = ".pdf";

    private readonly HashSet<string> written = new(StringComparer.OrdinalIgnoreCase);

    public void Write(Drawing drawing, Assessment assessment) =>
        File.WriteAllBytes(PathFor(drawing), Papers.Draft(drawing, assessment, language));

    private string PathFor(Drawing drawing)
    {
        if (place.EndsWith(Extension, StringComparison.OrdinalIgnoreCase))
        {
            if (!written.Add(place))
            {
                throw new OperatorException($"{place} holds the first drawing only; give --pdf a folder for several.");
            }

            return place;
        }

        var stem = Path.Combine(Directory.CreateDirectory(place).FullName, PaperRequest.FileStem(drawing.PartNumber!));
        return Enumerable
                .Range(1, int.MaxValue - 1)
                .Select(copy => copy == 1 ? stem : $"{stem}-{copy}")
                .First(written.Add) + Extension;
    }
}
