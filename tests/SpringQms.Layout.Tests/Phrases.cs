using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpringQms.Layout.Tests;

/// <summary>Where a phrase stands, and the expressions that fill its placeholders.</summary>
internal sealed record PhraseUse(string File, string Context, string English, IReadOnlyList<string> Values)
{
    public (string Context, string English) Key => (Context, English);
}

/// <summary>Finds the English that a project translates, as xgettext would.</summary>
internal static partial class Phrases
{
    private static readonly string[] NameTables = ["glossary.tsv", "terms.tsv"];

    public static List<PhraseUse> Of(string project)
    {
        var code = Source.Files(project, ".cs", ".razor").SelectMany(file => InCode(file, Source.Read(project, file)));
        var tables = Source.Files(project, ".tsv").Where(file => NameTables.Contains(Path.GetFileName(file)));
        return [.. code, .. tables.SelectMany(file => InTable(file, Source.Read(project, file)))];
    }

    public static IEnumerable<PhraseUse> InCode(string file, string code)
    {
        foreach (Match call in Call().Matches(code))
        {
            var rest = code[(call.Index + call.Length - 1)..];
            var arguments = SyntaxFactory.ParseArgumentList(rest, consumeFullText: false).Arguments;
            var phrase = arguments[0].Expression;
            var context = arguments.Count > 1 ? Literal(arguments[1].Expression) : null;
            if (Literal(phrase) is { } literal)
            {
                yield return new(file, context, literal, []);
            }
            else if (Interpolated(phrase) is { } parts)
            {
                yield return Numbered(file, context, parts);
            }
            else if (call.Value == "Translate(" || HoldsWords(phrase))
            {
                throw new InvalidDataException($"{file}: {phrase} is made at run time, so no catalogue can hold it.");
            }
        }
    }

    private static IEnumerable<PhraseUse> InTable(string file, string table) =>
        table
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !line.StartsWith("//", StringComparison.Ordinal))
            .Select(line => line.Split('\t'))
            .Select(cells => new PhraseUse(file, cells[0], cells[1], []));

    private static string Literal(ExpressionSyntax expression) =>
        expression switch
        {
            LiteralExpressionSyntax { Token.Value: string words } => words,
            BinaryExpressionSyntax sum when Literal(sum.Left) is { } left && Literal(sum.Right) is { } right => left
                + right,
            _ => null,
        };

    private static List<InterpolatedStringContentSyntax> Interpolated(ExpressionSyntax expression) =>
        expression switch
        {
            InterpolatedStringExpressionSyntax words => [.. words.Contents],
            BinaryExpressionSyntax sum
                when Interpolated(sum.Left) is { } left && Interpolated(sum.Right) is { } right => [.. left, .. right],
            _ => null,
        };

    /// <summary>A page's T also takes a Text or an enum, which needs no translation.</summary>
    private static bool HoldsWords(ExpressionSyntax expression) =>
        expression switch
        {
            LiteralExpressionSyntax or InterpolatedStringExpressionSyntax => true,
            BinaryExpressionSyntax sum => HoldsWords(sum.Left) || HoldsWords(sum.Right),
            ConditionalExpressionSyntax choice => HoldsWords(choice.WhenTrue) || HoldsWords(choice.WhenFalse),
            _ => false,
        };

    private static PhraseUse Numbered(string file, string context, List<InterpolatedStringContentSyntax> parts)
    {
        var english = "";
        List<string> values = [];
        foreach (var part in parts)
        {
            if (part is InterpolationSyntax value)
            {
                english += $"{{{values.Count}}}";
                values.Add(value.Expression.ToString());
            }
            else
            {
                english += ((InterpolatedStringTextSyntax)part).TextToken.ValueText;
            }
        }

        return new(file, context, english, values);
    }

    // The lookahead leaves out the methods' own declarations.
    [GeneratedRegex(@"\b(Translate|T)\((?!\s*(Phrase|Text|Enum) \w)")]
    private static partial Regex Call();
}
