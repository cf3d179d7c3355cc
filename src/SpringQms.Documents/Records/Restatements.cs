using SpringQms.Calculations.Drawings;
using SpringQms.Documents.Cards;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Characteristics;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Partners;
using SpringQms.Quality.Parts;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;
using SpringQms.Quality.Submissions;
using SpringQms.Quality.Trials;
using SpringQms.Quality.Users;
using static SpringQms.Documents.Records.StatedValue;

namespace SpringQms.Documents.Records;

/// <summary>The events that state the same values, so that each of them replaces the one before it.</summary>
/// <param name="Readers">For each stored name, the values that such an event states.</param>
internal sealed record Restatement(params (string StoredName, Func<Entry, IEnumerable<StatedValue>> Read)[] Readers)
{
    /// <summary>The values before the first such event; null if that event makes the record.</summary>
    public IEnumerable<StatedValue>? Initial { get; init; }

    public IEnumerable<StatedValue> ValuesIn(Entry entry) =>
        Readers.Single(reader => reader.StoredName == entry.StoredName()).Read(entry);
}

/// <summary>The corrections of lots and wire hold the wrong values themselves, and so are not listed here.</summary>
internal static class Restatements
{
    private static readonly FieldSet<PlantRules> Rules = new(listRows: 0);
    private static readonly FieldSet<GaugeSpecification> Specifications = new(listRows: 0);
    private static readonly FieldSet<PartnerDetails> Partners = new(listRows: 0);

    private static readonly Restatement[] All =
    [
        new(In<DrawingSubmitted>(first => ValuesOf(first.Drawing)), In<DrawingRevised>(next => ValuesOf(next.Drawing))),
        new(
            In<TrialCoiled>(coiled => [Of("wireLot", coiled.WireLot), Of("machine", coiled.Machine)]),
            In<TrialAmended>(amended => [Of("wireLot", amended.WireLot), Of("machine", amended.Machine)])
        ),
        new(In<RouteDrafted>(route => ProcessValues.Of(route.Operations))),
        new(In<ControlPlanDrafted>(plan => ProcessValues.Of(plan.Lines))),
        new(In<CauseFound>(found => [Of("category", found.Category), Of("description", found.Description)])),
        new(In<SpringsDisposed>(disposed => disposed.Dispositions.GroupBy(one => one.Decision).Select(ValueOf))),
        new(In<MaterialDefined>(defined => AllOf(FieldSets.Material, defined.Material))),
        new(In<MachineDefined>(defined => AllOf(FieldSets.Machine, defined.Machine))),
        new(In<CharacteristicDefined>(defined => ValuesOf(defined.Definition))),
        new(
            In<GaugeRegistered>(first => first.Specification is { } known ? AllOf(Specifications, known) : []),
            In<GaugeDescribed>(described => AllOf(Specifications, described.Specification))
        ),
        new(
            In<EquipmentRegistered>(registered => ValuesOf(registered.Details, isRetired: false)),
            In<EquipmentAmended>(amended => ValuesOf(amended.Details, amended.IsRetired))
        ),
        new(
            In<PeriodicTestDefined>(defined => ValuesOf(defined.Details, isRetired: false)),
            In<PeriodicTestAmended>(amended => ValuesOf(amended.Details, amended.IsRetired))
        ),
        new(
            In<PartnerRegistered>(first => [Of("name", first.Name), .. AllOf(Partners, first.Details)]),
            In<PartnerAmended>(amended => [Of("name", amended.Name), .. AllOf(Partners, amended.Details)])
        ),
        new(
            In<SubmissionRecorded>(first => ValuesOf(first.Customer, first.Details)),
            In<SubmissionCorrected>(corrected => ValuesOf(corrected.Customer, corrected.Details))
        ),
        new(
            In<UserCreated>(created =>
                ValuesOf(
                    new UserChanged(created.FullName, created.Roles, IsEnabled: true) { JobTitle = created.JobTitle }
                )
            ),
            In<UserChanged>(ValuesOf)
        ),
        new(In<SettingsChanged>(changed => ValuesOf(changed.Rules))) { Initial = ValuesOf(new PlantRules()) },
        new(In<PlantDescribed>(described => ValuesOf(described.Details))),
    ];

    private static readonly Dictionary<string, Restatement> ByStoredName = All.SelectMany(
            kind => kind.Readers,
            (kind, reader) => (reader.StoredName, kind)
        )
        .ToDictionary();

    public static string[] StoredNames { get; } = [.. ByStoredName.Keys];

    public static Restatement? For(Entry entry) => ByStoredName.GetValueOrDefault(entry.StoredName());

    /// <summary>A part's stream holds all its trials, and an entry replaces only one of its own trial.</summary>
    public static int? TrialOf(Entry entry) => (entry as TrialCoiled)?.Trial ?? (entry as TrialAmended)?.Trial;

    private static (string, Func<Entry, IEnumerable<StatedValue>>) In<T>(Func<T, IEnumerable<StatedValue>> read)
        where T : Entry => (EntryTypes.Names[typeof(T)], entry => read((T)entry));

    private static StatedValue ValueOf(IGrouping<Decision, Disposition> alike) =>
        new($"{alike.Key}", Terms.Of(alike.Key), Worded(words => words.Pieces(alike.Sum(one => one.Quantity))));

    private static IEnumerable<StatedValue> ValuesOf(Drawing drawing) => AllOf(FieldSets.Drawing, drawing);

    // A rule that is off is mostly not stored at all.
    private static IEnumerable<StatedValue> ValuesOf(PlantRules rules) =>
        AllOf(Rules, rules).UnionBy(Rules.Fields.Select(rule => Of(rule.Path, flag: false)), value => value.Key);

    private static IEnumerable<StatedValue> ValuesOf(PlantDetails plant) =>
        [
            Of("name", plant.Name),
            Of("address", plant.Address),
            Of("timeZone", plant.TimeZone),
            Of("webAddress", plant.WebAddress),
            Of("logo", plant.Logo?.Name),
        ];

    private static IEnumerable<StatedValue> ValuesOf(UserChanged user) =>
        [
            Of("fullName", user.FullName),
            Of("jobTitle", user.JobTitle),
            Of("roles", user.Roles is [] ? null : Text.Join(", ", user.Roles.Order().Select(role => Terms.Of(role)))),
            Of("isEnabled", user.IsEnabled),
        ];

    private static IEnumerable<StatedValue> ValuesOf(PlantCharacteristic characteristic) =>
        [
            Of("name", characteristic.Name),
            Of("unit", Worded(words => words.UnitOf(characteristic))),
            Of("gauge", characteristic.Gauge),
            Of("changedBy", Worded(words => words.ChangesOf(characteristic))),
        ];

    private static IEnumerable<StatedValue> ValuesOf(EquipmentDetails details, bool isRetired) =>
        [
            Of("kind", details.Kind),
            Of("description", details.Description),
            Of("details.checks", string.Join("; ", details.Checks)),
            Of("isRetired", isRetired),
        ];

    private static IEnumerable<StatedValue> ValuesOf(string customer, SubmissionDetails details) =>
        [
            Of("customer", customer),
            Of("kind", details.Kind),
            Of("on", Worded(words => words.Of(details.On))),
            Of("details.level", details.Level),
            Of("reason", Text.Join("; ", (details.Reasons ?? []).Select(reason => Terms.Of(reason)))),
            Of("result", Text.Join("; ", (details.Results ?? []).Select(result => Terms.Of(result)))),
            Of("buyer", details.Buyer),
            Of("application", details.Application),
            Of("substancesReport", details.SubstancesReport),
            Of("productionRate", details.ProductionRate),
            Of("comments", details.Comments),
        ];

    private static IEnumerable<StatedValue> ValuesOf(TestDetails details, bool isRetired) =>
        [
            Of("kind", details.Kind),
            Of("details.scope", Worded(words => words.ScopeOf(details.Scope))),
            Of("everyMonths", details.EveryMonths),
            Of("everySprings", details.EverySprings),
            Of("details.requirement", details.Requirement),
            Of("isRetired", isRetired),
        ];
}
