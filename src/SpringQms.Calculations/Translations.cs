using System.Reflection;

namespace SpringQms.Calculations;

/// <summary>The Russian for an assembly's English, from the gettext catalogue ru.po that it embeds.</summary>
public sealed class Translations
{
    private readonly Dictionary<(string? Context, string English), string> russian = [];

    public Translations(Assembly holder)
    {
        using var file = new StreamReader(holder.GetManifestResourceStream("ru.po")!);
        foreach (var entry in PoFile.Read(file).Where(entry => entry.Russian.Length > 0))
        {
            russian.Add((entry.Context, entry.English), entry.Russian);
        }
    }

    /// <summary>The phrase in both languages. One that the catalogue lacks stays in English.</summary>
    /// <param name="context">Tells apart two meanings of the same English.</param>
    public Text Find(Phrase english, string? context = null)
    {
        var key = english.Template;
        return english.Fill(key, russian.GetValueOrDefault((context, key), key));
    }
}
