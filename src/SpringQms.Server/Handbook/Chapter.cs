using System.Collections.Concurrent;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Handbook;

/// <summary>One file of docs/handbook, which is built into the program, as a page shows it.</summary>
/// <param name="Name">The file's name without its extension. It is the same in both languages.</param>
internal sealed record Chapter(string Name, string Title, string Html)
{
    private static readonly string[] Order =
    [
        "basics",
        "roles",
        "first-day",
        "part",
        "lot",
        "failure",
        "complaint",
        "corrections",
        "audit",
        "standards",
        "glossary",
    ];

    // Generic attributes let a heading end in {#anchor}, so that an anchor is the same in both languages.
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .DisableHtml()
        .UsePipeTables()
        .UseGenericAttributes()
        .Build();

    private static readonly ConcurrentDictionary<string, Chapter[]> ByLanguage = new();

    /// <param name="language">"ru" or "en".</param>
    public static IReadOnlyList<Chapter> AllIn(string language) =>
        ByLanguage.GetOrAdd(language, code => [.. Order.Select(name => Read(code, name))]);

    private static Chapter Read(string language, string name)
    {
        using var resource = typeof(Chapter).Assembly.GetManifestResourceStream($"handbook/{language}/{name}.md")!;
        using var file = new StreamReader(resource);
        var title = file.ReadLine()!.TrimStart('#', ' ');
        var body = Markdown.Parse(file.ReadToEnd(), Pipeline);
        foreach (var link in body.Descendants<LinkInline>())
        {
            link.Url = link.IsImage ? StaticAssets.Link(Path.GetFileName(link.Url!)) : AddressOf(link.Url!, name);
        }

        return new(name, title, body.ToHtml(Pipeline));
    }

    /// <summary>The files link to each other as files do: "lot.md#ship", or "#ship" within a chapter.</summary>
    private static string AddressOf(string link, string chapter) =>
        HandbookLinks.To(link.StartsWith('#') ? chapter + link : link.Replace(".md", "", StringComparison.Ordinal));
}
