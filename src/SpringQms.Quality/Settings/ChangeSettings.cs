namespace SpringQms.Quality.Settings;

/// <summary>Switches stricter rules on or off. A rule that is not given stays as it is.</summary>
/// <param name="Reason">Why.</param>
/// <param name="ReasonForUnproven">Whether approveCard demands a reason for an UNPROVEN card.</param>
public sealed record ChangeSettings(string Reason, bool? ReasonForUnproven = null) : StreamCommand<PlantSettings>
{
    /// <summary>Whether issueToken demands the password.</summary>
    public bool? PasswordForTokens { get; init; }

    /// <summary>Whether a lot opens only on wire that has been accepted.</summary>
    public bool? WireAcceptedFirst { get; init; }

    /// <summary>Whether an operation on equipment that the route does not name raises a report.</summary>
    public bool? RouteEquipmentOnly { get; init; }

    /// <summary>Whether a lot's first operation is recorded only after its first-off springs (OST 4.15).</summary>
    public bool? FirstOffBeforeCoiling { get; init; }

    /// <summary>Whether a drawing's untied requirement stops the approval of a plan and new lots.</summary>
    public bool? RequirementsTiedToPlan { get; init; }

    /// <summary>Whether the first day is over, so that no more lots are carried over from earlier documents.</summary>
    public bool? FirstDayIsOver { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver, Role.Admin];

    internal override Task<Result<PlantSettings>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<PlantSettings>(PlantSettings.Key, Version, Decide);

    internal EventsOrFaults Decide(PlantSettings? settings)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        var before = (settings ?? PlantSettings.Untouched).Rules;
        var rules = before with
        {
            ReasonForUnproven = ReasonForUnproven ?? before.ReasonForUnproven,
            PasswordForTokens = PasswordForTokens ?? before.PasswordForTokens,
            WireAcceptedFirst = WireAcceptedFirst ?? before.WireAcceptedFirst,
            RouteEquipmentOnly = RouteEquipmentOnly ?? before.RouteEquipmentOnly,
            FirstOffBeforeCoiling = FirstOffBeforeCoiling ?? before.FirstOffBeforeCoiling,
            RequirementsTiedToPlan = RequirementsTiedToPlan ?? before.RequirementsTiedToPlan,
            FirstDayIsOver = FirstDayIsOver ?? before.FirstDayIsOver,
        };
        return faults.OrElse(new SettingsChanged(rules, Reason));
    }
}
