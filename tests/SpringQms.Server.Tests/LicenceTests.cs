using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace SpringQms.Server.Tests;

public class LicenceTests
{
    private const string Heading = """
        # Third-party licences

        The packages that ship with SpringQms. The text of each licence is at `https://spdx.org/licenses/` under its name.
        `LicenceTests` holds this list to the build; run it with `SPRINGQMS_UPDATE_LICENCES=1` after changing a package.

        | Package | Version | Licence | Copyright |
        | --- | --- | --- | --- |

        """;

    private static readonly string[] Permissive = ["MIT", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "PostgreSQL"];

    // These name their LICENSE.md instead, which is the MIT licence.
    private static readonly string[] WithFile =
    [
        "MigraDocCore.DocumentObjectModel",
        "MigraDocCore.Rendering",
        "PdfSharpCore",
        "PdfSharpCore.Charting",
    ];

    [Fact]
    public void every_package_that_ships_is_listed_and_has_a_permissive_licence()
    {
        var assets = JsonNode.Parse(
            File.ReadAllText(Path.Combine(Repository, "src/SpringQms.Server/obj/project.assets.json"))
        );
        var folder = assets["packageFolders"].AsObject().First().Key;
        var shipped = JsonNode
            .Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "springqms.deps.json")))["libraries"]
            .AsObject();
        var rows = shipped
            .Where(library => (string)library.Value["type"] == "package")
            .Select(library => RowOf(Path.Combine(folder, (string)library.Value["path"])))
            .OrderBy(row => row[0], StringComparer.Ordinal)
            .ToList();
        var list = Heading + string.Concat(rows.Select(row => $"| {string.Join(" | ", row)} |\n"));
        var path = Path.Combine(Repository, "THIRD-PARTY.md");
        if (Environment.GetEnvironmentVariable("SPRINGQMS_UPDATE_LICENCES") is not null)
        {
            File.WriteAllText(path, list);
        }

        Assert.All(rows, row => Assert.Contains(row[2], Permissive));
        Assert.Equal(list.ReplaceLineEndings(), File.ReadAllText(path).ReplaceLineEndings());
    }

    private static string[] RowOf(string package)
    {
        var fields = XDocument
            .Load(Directory.GetFiles(package, "*.nuspec").Single())
            .Root.Elements()
            .First()
            .Elements()
            .ToList();
        string Field(string name) =>
            fields.Find(field => field.Name.LocalName == name)?.Value.ReplaceLineEndings(" ").Trim();
        return
        [
            Field("id"),
            Field("version"),
            WithFile.Contains(Field("id")) ? "MIT" : Field("license"),
            Field("copyright") ?? Field("authors"),
        ];
    }
}
