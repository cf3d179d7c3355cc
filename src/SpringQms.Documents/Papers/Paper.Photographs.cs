using MigraDocCore.DocumentObjectModel.MigraDoc.DocumentObjectModel.Shapes;
using PdfSharpCore.Utils;
using SixLabors.ImageSharp.PixelFormats;

namespace SpringQms.Documents.Papers;

internal sealed partial class Paper
{
    private const double PhotographWidth = (TextWidth / 2) - 4;
    private const double PhotographHeight = 62;

    /// <summary>Two to a row, each over its caption.</summary>
    public void Photographs(IReadOnlyList<Photograph> photographs)
    {
        if (photographs is [])
        {
            return;
        }

        ImageSource.ImageSourceImpl ??= new ImageSharpImageSource<Rgba32>();
        WriteTitle(section.AddParagraph);
        var table = section.AddTable();
        table.TopPadding = 3;
        table.AddColumn(Millimetres(TextWidth / 2));
        table.AddColumn(Millimetres(TextWidth / 2));
        foreach (var pair in photographs.Chunk(2))
        {
            var row = table.AddRow();
            foreach (var (column, photograph) in pair.Index())
            {
                var scale = Math.Min(PhotographWidth / photograph.Width, PhotographHeight / photograph.Height);
                var image = row[column]
                    .AddImage(ImageSource.FromBinary($"{Guid.NewGuid()}", () => photograph.Jpeg, 85));
                image.Width = Millimetres(scale * photograph.Width);
                image.Height = Millimetres(scale * photograph.Height);
                row[column].AddParagraph(Fitted(photograph.Caption, PhotographWidth));
            }
        }
    }
}
