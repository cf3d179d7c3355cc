using SpringQms.Calculations.Input;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Cards;

/// <summary>Signs the card of the part's latest revision.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Version">The part's version that the approver saw.</param>
public sealed record ApproveCard(string PartNumber, int Version) : PartCommand
{
    /// <summary>
    /// Why the card is signed although something is not proven. The plant's settings may demand it for an UNPROVEN
    /// card.
    /// </summary>
    public string? Reason { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override string Number => PartNumber;

    internal override int? SeenVersion => Version;

    private PlantRules Rules { get; init; } = new();

    internal override async Task<PartCommand> PrepareAsync(CommandContext request) =>
        this with
        {
            Rules = await request.Work.RulesAsync(),
        };

    internal override void Validate(FaultList faults)
    {
        ValidateNumber(faults);
        faults.Reason(Reason, required: false);
    }

    internal override PartEntry? Decide(Part part, Actor actor, FaultList faults)
    {
        faults.AddRange(CardSigningRule.Obstacles(part, actor, Rules, Reason));
        if (faults.Count > 0)
        {
            return null;
        }

        var content = new CardContent(
            part.Number,
            part.Revision,
            part.Drawing,
            part.PlantMaterial,
            part.Submitted,
            part.Verification!,
            part.ToleranceCheck!,
            part.CoilingPlan!,
            part.LatestTrial!,
            part.Reports,
            part.Updated
        );
        var reason = string.IsNullOrWhiteSpace(Reason) ? null : Reason;
        return new CardApproved(content, HashChain.HashOfContent(content), actor.FullName) { Reason = reason };
    }
}
