using System.Text;
using System.Text.Json;
using SpringQms.Documents.Exports;

namespace SpringQms.Documents.Tests;

public class AnswerTableTests
{
    private const string Answer = """
        { "wireLot": { "number": "W-1", "certificate": null, "empty": [], "lots": { "totalCount": 2, "nodes": [
            { "number": "=1+1", "release": null, "reports": ["N-1", "N-2"], "share": 0.5 },
            { "number": "17", "release": { "by": "otk" }, "reports": [], "share": null } ] } } }
        """;

    private static readonly IReadOnlyList<AnswerTable> Tables = AnswerTable.AllOf(
        JsonSerializer.Deserialize<JsonElement>(Answer)
    );

    [Fact]
    public void each_outermost_list_is_a_table_and_the_other_values_are_one_more()
    {
        Assert.Equal(["", "wireLot.lots.nodes"], Tables.Select(table => table.Path));
        Assert.Equal(["wireLot.number", "wireLot.certificate", "wireLot.lots.totalCount"], Tables[0].Header);
        Assert.Equal(
            [
                ["W-1", "", "2"],
            ],
            Tables[0].Rows
        );
        Assert.Equal(["number", "reports", "share", "release.by"], Tables[1].Header);
        Assert.Equal(
            [
                ["=1+1", "N-1\nN-2", "0.5", ""],
                ["17", "", "", "otk"],
            ],
            Tables[1].Rows
        );
    }

    [Fact]
    public void in_a_file_a_number_is_a_number_and_a_formula_stays_text() =>
        Assert.Contains(
            "\r\n'=1+1;\"N-1\nN-2\";0,5;\r\n",
            Encoding.UTF8.GetString(Tables[1].Write(SheetFormat.Csv).Content)
        );
}
