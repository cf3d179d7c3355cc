using QRCoder;

namespace SpringQms.Documents.Drafting;

internal static class QrCode
{
    /// <summary>The dark runs of each row, within a square that includes the quiet zone.</summary>
    public static IEnumerable<Box> Of(string text, Box square)
    {
        using var code = QRCodeGenerator.GenerateQrCode(text, QRCodeGenerator.ECCLevel.M);
        var module = square.Width / code.ModuleMatrix.Count;
        foreach (var (y, row) in code.ModuleMatrix.Index())
        {
            for (var x = 0; x < row.Count; x++)
            {
                var start = x;
                while (x < row.Count && row[x])
                {
                    x++;
                }

                if (x > start)
                {
                    yield return new(
                        square.Left + start * module,
                        square.Top - (y + 1) * module,
                        square.Left + x * module,
                        square.Top - y * module
                    );
                }
            }
        }
    }
}
