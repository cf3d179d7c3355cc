using SpringQms.Calculations.Drawings;

namespace SpringQms.Layout.Tests;

/// <summary>The layout of docs/architecture.md.</summary>
public class LayerTests
{
    /// <summary>From the bottom up. A folder uses those of its own layer and below.</summary>
    private static readonly Dictionary<string, string[]> Layers = new()
    {
        ["Calculations"] =
        [
            "Json.cs Maths.cs Phrase.cs PoFile.cs Russian.cs Table.cs Text.cs Translations.cs",
            "Notation Units Input Results Machines Materials Modelling Loads Helical European",
            $"{FoldersOfKinds()} Progressive",
            "Drawings",
            "Tolerances Concluding Vetting Calculator.cs Process Statistics Sampling Design Comparing",
            "Remedying",
        ],
        ["Quality"] =
        [
            "RuleCodes.cs Russian.cs Store Traceability",
            "Parts Trials Cards ControlPlans Routes Families Lots Ledger Nonconformances WireLots Gauges Equipment "
                + "Permits "
                + "Characteristics Measurements Catalogue Mappings Settings Users Backups PeriodicTests Partners",
            "Operations Charges Transfers Attachments Overview Shipping Recall Importing Adopting ReadModels.cs Audit "
                + "Permitting "
                + "Dispatch Reacting Mail Stations Review Tracing Orders Feed Webhooks FirstDay Dealings Complaints Submissions",
            "QualityServices.cs",
        ],
        ["Documents"] =
        [
            "Russian.cs Drawings Fields Sheets Machines Cards Records Pictures Drafting",
            "Papers Review Dossiers Registers Measurements Pointing Materials Exports FirstDay Adopting",
        ],
        ["Server"] =
        [
            "Russian.cs Platform/Operating Platform/Postgres Platform/Http Platform/Identity Platform/Hosting",
            "Platform/GraphQL Platform/Pages Platform/Widgets",
            "Parts Trials Plans Routes Lots Reports Wire Gauges Equipment Catalogue Audit Users Import Attachments "
                + "Permits "
                + "Characteristics Drawings Measurements Recall Reactions Settings Downloads Overview Home Mail Backups FirstDay "
                + "Orders Feed Adopting Families Station PeriodicTests Partners Complaints Submissions Handbook",
            "Api.cs WebServer.cs Demo CommandLine",
        ],
    };

    private static readonly (string Project, string One, string Other, string Reason)[] Pairs =
    [
        (
            "Calculations",
            "Drawings",
            "Machines",
            "A plant's machine names the kinds that it makes, as Spring lists them."
        ),
        ("Calculations", "Phrase.cs", "Text.cs", "A text is made of a phrase, and a phrase is filled with texts."),
        ("Documents", "Fields", "Records", "Terms.Say still gives an event's title by the key that 0.2.0 had for it."),
        ("Quality", "Cards", "Lots", "A lot is bound to a card, and Signature is also that of a lot's release."),
        ("Quality", "Cards", "Parts", "A card's events are in its part's stream, which folds them."),
        ("Quality", "Cards", "Trials", "A card holds its trial, and a trial the return of its card."),
        ("Quality", "Ledger", "Lots", "The ledger is made of a lot's events, and a lot's evidence of the ledger."),
        ("Quality", "Ledger", "Nonconformances", "Decisions move springs, and cover only those in the ledger."),
        ("Quality", "Lots", "Nonconformances", "A failed reading raises a report, whose closing lifts the hold."),
        ("Quality", "Lots", "Parts", "A lot is opened on a part, whose stream notes its status."),
        ("Quality", "Nonconformances", "Parts", "A failed calculation raises a report, which its part's stream notes."),
        ("Quality", "Parts", "Trials", "A trial's events are in its part's stream, which folds them."),
    ];

    /// <summary>The uses that go against the layout because released members depend on them.</summary>
    private static readonly Use[] Released =
    [
        new("Machines", "Drawings", "PlantMachine", "Spring"),
        new("Fields", "Records", "Terms", "RecordTypes"),
        new("Fields", "Records", "Terms", "EventWording"),
    ];

    public static TheoryData<string> Projects => [.. Source.Projects];

    [Theory, MemberData(nameof(Projects))]
    public void every_folder_has_its_layer(string project)
    {
        var folders = Folders.Declarations(project).Select(type => type.Folder).Distinct();

        Assert.Equal(LayerOfFolders(project).Keys.Order(), folders.Order());
    }

    [Theory, MemberData(nameof(Projects))]
    public void no_folder_uses_a_layer_above_its_own(string project)
    {
        var layer = LayerOfFolders(project);

        Assert.DoesNotContain(Folders.Uses(project).Except(Released), use => layer[use.To] > layer[use.From]);
    }

    [Theory, MemberData(nameof(Projects))]
    public void the_folders_that_use_each_other_are_those_named(string project)
    {
        var uses = Folders.Uses(project).Select(use => (use.From, use.To)).ToHashSet();

        var mutual = uses.Where(use =>
            string.CompareOrdinal(use.From, use.To) < 0 && uses.Contains((use.To, use.From))
        );

        Assert.Equal(
            Pairs.Where(pair => pair.Project == project).Select(pair => (pair.One, pair.Other)),
            mutual.Order()
        );
    }

    [Theory]
    [InlineData("Calculations", "Phrase.cs Text.cs")]
    [InlineData("Quality", "Cards ControlPlans Families Ledger Lots Nonconformances Parts PeriodicTests Routes Trials")]
    [InlineData("Documents", "")]
    [InlineData("Server", "")]
    public void no_longer_circle_takes_in_another_folder(string project, string folders)
    {
        Assert.Equal(folders, string.Join(' ', Folders.OnCircles(Folders.Uses(project).Except(Released))));
    }

    [Theory, MemberData(nameof(Projects))]
    public void only_a_public_type_may_keep_the_namespace_of_another_folder(string project)
    {
        var misplaced = Folders
            .Declarations(project)
            .Where(type => type.Namespace != Folders.NamespaceOf(project, type.File));

        Assert.DoesNotContain(misplaced, type => !type.IsPublic);
    }

    /// <summary>CSharpier wraps no comment, string or Razor.</summary>
    [Theory, MemberData(nameof(Projects))]
    public void no_line_is_over_120_columns(string project)
    {
        var files = Source.Files(project, ".cs", ".razor");

        Assert.DoesNotContain(files, file => Source.Read(project, file).Split('\n').Any(line => line.Length > 120));
    }

    /// <summary>The folders of the kinds that Spring lists, so that a new kind needs no line here.</summary>
    private static string FoldersOfKinds() =>
        string.Join(
            ' ',
            typeof(Spring).GetProperties().Select(kind => kind.PropertyType.Namespace.Split('.')[^1]).Distinct()
        );

    private static Dictionary<string, int> LayerOfFolders(string project) =>
        Layers[project]
            .SelectMany((folders, layer) => folders.Split(' ').Select(folder => (folder, layer)))
            .ToDictionary();
}
