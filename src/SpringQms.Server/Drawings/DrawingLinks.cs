using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Fields;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Drawings;

internal static class DrawingLinks
{
    /// <summary>The form of a new part, filled with this drawing.</summary>
    public static string ToNewPart(Drawing drawing)
    {
        var fields = FieldSets.Drawing.Write(drawing).Select(field => (field.Key, (string?)field.Value));
        return Links.To("/parts/edit", [("kind", Spring.KindOf(drawing)), .. fields]);
    }
}
