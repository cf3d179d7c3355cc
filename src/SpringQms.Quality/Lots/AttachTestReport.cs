using System.Security.Cryptography;

namespace SpringQms.Quality.Lots;

/// <summary>Attaches a laboratory's report, or any other record of a test, to an inspection of a lot.</summary>
/// <param name="EntryVersion">The inspection's version in the lot's history.</param>
/// <param name="Characteristic">The key of the inspected characteristic that the report is on.</param>
/// <param name="Name">The file's name.</param>
/// <param name="Content">Its bytes, in base64: at most 20 MB.</param>
public sealed record AttachTestReport(int EntryVersion, string Characteristic, string Name, byte[] Content) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    // The file's hash tells one request from another as well as its 20 MB would, and is quicker to fingerprint.
    internal override Command<Lot> WithoutSecrets() => this with { Content = SHA256.HashData(Content) };

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        var result = await context.WriteToLotAsync(this, history => Decide(history.Lot));
        if (result.IsAccepted)
        {
            context.Work.Keep(result.Value.TestReports![^1].File, Content);
        }

        return result;
    }

    internal EventsOrFaults Decide(Lot lot)
    {
        var faults = new FaultList();
        var file = StoredFile.Of(Name, Content, faults, "content");
        var inspection = lot.StandingInspections.FirstOrDefault(one => one.Stamp.Version == EntryVersion);
        if (inspection is null)
        {
            faults.Add(InspectionRule.NotFound(EntryVersion));
        }
        else if (!inspection.Characteristics.Contains(Characteristic))
        {
            faults.Add(Refusals.NoneOf("characteristic", Characteristic, inspection.Characteristics));
        }

        var earlier = (lot.TestReports ?? []).Where(report => report.IsOf(EntryVersion, Characteristic));
        if (earlier.Any(report => report.File.Sha256 == file.Sha256))
        {
            faults.Add(RuleCodes.AlreadyExists, "content", Translate("this file is attached here already"));
        }

        return faults.OrElse(new TestReportAttached(EntryVersion, Characteristic, lot.NameOf(Characteristic), file));
    }
}

/// <summary>A test report was attached to an inspection.</summary>
/// <param name="InspectionVersion">The inspection's version in the lot's history.</param>
/// <param name="Characteristic">The key of the characteristic that it is on.</param>
/// <param name="CharacteristicName">What that characteristic is called.</param>
/// <param name="File">The file, with its hash.</param>
[StoredAs("TestReportAttached")]
public sealed record TestReportAttached(
    int InspectionVersion,
    string Characteristic,
    Text CharacteristicName,
    StoredFile File
) : LotEntry, IKeepsFile
{
    internal bool IsOf(int inspection, string key) => InspectionVersion == inspection && Characteristic == key;
}
