using System.Security.Cryptography;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Adopting;

/// <summary>Why one part is adopted although its calculation concludes UNFIT.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Reason">The reason, which its card prints.</param>
public sealed record OwnReason(string PartNumber, string Reason);

/// <summary>The scan of an earlier approval, of up to 20 MB.</summary>
/// <param name="Name">The file's name.</param>
/// <param name="Content">Its bytes, in base64.</param>
public sealed record ApprovalScan(string Name, byte[] Content);

/// <summary>
/// Signs that the earlier approval of parts which the plant already makes still stands. Each gets a card that claims no
/// trial. A part that has been adopted by the same approval is left as it is.
/// </summary>
/// <param name="PartNumbers">Any number of parts.</param>
/// <param name="Approval">The document by which they were approved earlier.</param>
/// <param name="Reason">Why that approval stands. If only one part is named, this is also its own reason.</param>
public sealed record AdoptParts(IReadOnlyList<string> PartNumbers, string Approval, string Reason) : ManyPartsCommand
{
    /// <summary>A reason for each of the parts whose calculation concludes UNFIT.</summary>
    public IReadOnlyList<OwnReason>? OwnReasons { get; init; }

    /// <summary>The earlier approval's scan. It is attached to every part, and each card holds its hash.</summary>
    public ApprovalScan? Scan { get; init; }

    /// <summary>If given, the command is refused if any of the parts has changed since this moment.</summary>
    public DateTimeOffset? SeenAt { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    // The scan's hash tells one request from another as well as its 20 MB would, and is quicker to fingerprint.
    internal override Command<PartsChanged> WithoutSecrets() =>
        Scan is null ? this : this with { Scan = Scan with { Content = SHA256.HashData(Scan.Content) } };

    internal override async Task<Result<PartsChanged>> HandleAsync(CommandContext context)
    {
        var faults = new FaultList();
        faults.Words("approval", Approval, maxLength: 200);
        faults.Reason(Reason);
        ValidateOwnReasons(faults);
        var scan = Scan is null ? null : StoredFile.Of(Scan.Name, Scan.Content, faults, "scan");
        if (faults.Count > 0)
        {
            return faults;
        }

        var adopter = new Adopter(this, scan);
        return await new PartBatch(context, adopter.DecideAsync) { Afterwards = adopter.FollowUpAsync }.RunAsync(
            PartNumbers
        );
    }

    private void ValidateOwnReasons(FaultList faults)
    {
        var withoutReason = PartNumbers.Select(Part.IdOf).ToHashSet();
        foreach (var (index, own) in (OwnReasons ?? []).Index())
        {
            faults.Reason(own.Reason, $"ownReasons[{index}].reason");
            if (!withoutReason.Remove(Part.IdOf(own.PartNumber)))
            {
                var number = FaultList.Quote(own.PartNumber);
                var cause = Translate(
                    $"part {number} is not among the parts to adopt, or has two reasons; give one reason "
                        + $"for each part in the list"
                );
                faults.Add(InputCodes.Contradiction, $"ownReasons[{index}].partNumber", cause);
            }
        }
    }
}
