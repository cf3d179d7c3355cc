using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace SpringQms.Documents.Sheets;

/// <summary>Walks XML once, without holding it and without recursion.</summary>
internal static class XmlWalk
{
    private static readonly XmlReaderSettings Safe = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        CloseInput = true,
        IgnoreComments = true,
    };

    public static XmlReader Open(ZipArchiveEntry part) => XmlReader.Create(part.Open(), Safe);

    public static XmlReader Open(string text) => XmlReader.Create(new StringReader(text.TrimStart()), Safe);

    /// <summary>An empty element is both begun and ended.</summary>
    public static void Walk(
        this XmlReader xml,
        Action<string> begin,
        Action<string>? end = null,
        Action<string>? text = null
    )
    {
        while (xml.Read())
        {
            if (
                xml.NodeType
                is XmlNodeType.Text
                    or XmlNodeType.CDATA
                    or XmlNodeType.Whitespace
                    or XmlNodeType.SignificantWhitespace
            )
            {
                text?.Invoke(xml.Value);
            }
            else if (xml.NodeType == XmlNodeType.Element)
            {
                begin(xml.LocalName);
            }

            if (xml.NodeType == XmlNodeType.EndElement || xml.IsEmptyElement)
            {
                end?.Invoke(xml.LocalName);
            }
        }
    }

    /// <summary>Whatever its namespace.</summary>
    public static string? Attribute(this XmlReader xml, string name)
    {
        string? value = null;
        while (value is null && xml.MoveToNextAttribute())
        {
            value = xml.LocalName == name ? xml.Value : null;
        }

        xml.MoveToElement();
        return value;
    }

    public static int? Whole(this XmlReader xml, string name) =>
        int.TryParse(xml.Attribute(name), NumberStyles.None, CultureInfo.InvariantCulture, out var whole)
            ? whole
            : null;
}
