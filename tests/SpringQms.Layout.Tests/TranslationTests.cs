using System.Text.RegularExpressions;
using SpringQms.Calculations;

namespace SpringQms.Layout.Tests;

public partial class TranslationTests
{
    /// <summary>
    /// What these files hold is read from users or is a designation, and is the same in either language.
    /// </summary>
    private static readonly string[] RussianAsData =
    [
        "Overview/RussianKeyboard.cs",
        "Platform/Pages/Assets/scanner.js",
        "Papers/OtherCustomers.cs",
        "Materials/HardnessNotation.cs",
        "Process/DrawnFigures.cs",
        "Process/Plating.cs",
        "Design/Blanks.cs",
        "Materials/Designation.cs",
        "Notation/OneSidedLimits.cs",
        "Notation/SizeParser.cs",
        "Registers/RegisterLines.cs",
        "Registers/TitleValues.cs",
        "Sheets/SheetUnit.cs",
        "Sheets/WrittenSize.cs",
        "Store/QueryIndex.cs",
        "Demo/DemoClip.cs",
        "Demo/DemoUnproven.cs",
    ];

    static TranslationTests()
    {
        if (Environment.GetEnvironmentVariable("SPRINGQMS_UPDATE_TRANSLATIONS") == "1")
        {
            Array.ForEach(Source.Projects, CatalogueFile.Update);
        }
    }

    public static TheoryData<string> Projects => [.. Source.Projects];

    [Theory, MemberData(nameof(Projects))]
    public void every_phrase_has_its_russian(string project)
    {
        var russian = CatalogueFile.Read(project);

        var missing = Phrases.Of(project).Where(use => russian.GetValueOrDefault(use.Key, "") == "");

        Assert.Equal("", string.Join('\n', missing.Select(use => $"{use.File}: {use.English}")));
    }

    [Theory, MemberData(nameof(Projects))]
    public void every_translation_is_used(string project)
    {
        var used = Phrases.Of(project).Select(use => use.Key);

        Assert.Empty(CatalogueFile.Read(project).Keys.Except(used));
    }

    [Theory, MemberData(nameof(Projects))]
    public void a_translation_has_the_placeholders_of_its_english(string project)
    {
        Assert.All(CatalogueFile.Read(project), entry =>
            Assert.Equal(Placeholders(entry.Key.English), Placeholders(entry.Value))
        );
    }

    [Theory, MemberData(nameof(Projects))]
    public void no_russian_words_stand_in_the_code(string project)
    {
        var files = Source.Files(project, ".cs", ".razor", ".js", ".graphql").Except(RussianAsData);

        Assert.DoesNotContain(files, file => RussianWordOutsideComment().IsMatch(Source.Read(project, file)));
    }

    [Theory]
    [InlineData("""Translate("a " + "b")""", null, "a b")]
    [InlineData("""@T("Sign in", context: "button")</a>""", "button", "Sign in")]
    [InlineData("""Translate($"\"{Quote(")")}\" of " + $"{count:N0}")""", null, "\"{0}\" of {1}")]
    public void a_phrase_is_found_as_the_compiler_would_make_it(string code, string context, string english)
    {
        Assert.Equal((context, english), Assert.Single(Phrases.InCode("", code)).Key);
    }

    [Theory]
    [InlineData("Translate(words)")]
    [InlineData("""Translate($"{count} " + "springs")""")]
    [InlineData("""T(passed ? "yes" : "no")""")]
    public void a_phrase_made_at_run_time_is_refused(string code)
    {
        Assert.Throws<InvalidDataException>(() => Phrases.InCode("", code).ToList());
    }

    [Fact]
    public void a_catalogue_is_read_as_an_editor_wraps_it()
    {
        using var file = new StringReader(
            "# note\r\nmsgctxt \"a\"\r\nmsgid \"\"\r\n\"one \"\r\n\"\\\"two\\\"\"\r\nmsgstr \"раз\\n\"\r\n\"два\"\r\n"
        );

        Assert.Equal([new PoEntry("a", "one \"two\"", "раз\nдва")], PoFile.Read(file));
    }

    [Fact]
    public void a_users_braces_are_no_placeholders()
    {
        var typed = "{0} {";

        Assert.Equal(new Text("{0} {: 1.5", "{0} {: 1,5"), Text.Of($"{typed}: {new Text("1.5", "1,5")}"));
    }

    private static SortedSet<string> Placeholders(string words) =>
        [.. Placeholder().Matches(words).Select(match => match.Value)];

    [GeneratedRegex(@"\{\d+\}|[{}]")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"^(?!\s*//).*[а-яё]{4}", RegexOptions.Multiline)]
    private static partial Regex RussianWordOutsideComment();
}
