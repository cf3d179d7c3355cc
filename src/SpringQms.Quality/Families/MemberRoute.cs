using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Notation;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Families;

/// <summary>Fills a family's route in from the operations that are proposed for one member's card.</summary>
internal sealed class MemberRoute
{
    // Limits that are worked out from a deviation are rounded inwards, to what a gauge can show.
    private const int Decimals = 3;

    private readonly List<RouteOperation> unanswered;
    private readonly List<OperationDraft> operations = [];
    private readonly List<Text> gaps = [];

    public MemberRoute(IReadOnlyList<TemplateOperation> template, IReadOnlyList<RouteOperation> proposal)
    {
        unanswered = [.. proposal.Select(proposed => OnFamilysCoiler(proposed, template))];
        var calledFor = unanswered.Select(proposed => proposed.Kind).ToHashSet();
        foreach (var operation in template.Where(one => IsGiven(one, calledFor)))
        {
            // A second operation of one kind is the family's own, and takes nothing from the card.
            var proposed = unanswered.Find(one => one.Kind == operation.Kind);
            unanswered.RemoveAll(one => one.Kind == operation.Kind);
            operations.Add(Fill(operation, proposed));
        }

        var missing = unanswered.Where(one => one.IsRecorded && !template.Any(known => known.Kind == one.Kind));
        gaps.AddRange(
            missing.Select(one => Translate($"The card calls for “{one.Kind.Name()}”, which the family's route lacks."))
        );
        if (gaps is [] && operations.Count(operation => operation.Kind.MakesSprings()) > 1)
        {
            gaps.Add(Translate("The family's route would coil or form this part twice."));
        }
    }

    public IReadOnlyList<OperationDraft> Operations => operations;

    /// <summary>Why the route cannot be given to this member; empty if it can.</summary>
    public IReadOnlyList<Text> Gaps => gaps;

    private static bool IsGiven(TemplateOperation operation, HashSet<OperationKind> calledFor) =>
        operation.AppliesTo switch
        {
            MemberScope.NoMember => false,
            MemberScope.WhereCardCalls => calledFor.Contains(operation.Kind),
            _ => true,
        };

    /// <summary>
    /// A card proposes a mandrel from the table whenever it knows no better. That gives way to a family that is coiled
    /// without one; a mandrel that the plant has used does not.
    /// </summary>
    public static RouteOperation OnFamilysCoiler(RouteOperation proposed, IReadOnlyList<TemplateOperation> template)
    {
        var kinds = template.Where(one => one.AppliesTo != MemberScope.NoMember).Select(one => one.Kind).ToList();
        var mandrels = proposed.Settings.Where(one => one.Key is "mandrelDiameter" or "smallMandrelDiameter").ToList();
        var givesWay =
            proposed.Kind == OperationKind.CoilingOnMandrel
            && kinds.Contains(OperationKind.CoilingWithoutMandrel)
            && !kinds.Contains(OperationKind.CoilingOnMandrel)
            && mandrels.TrueForAll(mandrel => mandrel.Origin == SettingOrigin.Table || mandrel.Nominal is null);
        return givesWay
            ? proposed with
            {
                Kind = OperationKind.CoilingWithoutMandrel,
                Settings = [.. proposed.Settings.Except(mandrels)],
            }
            : proposed;
    }

    private static Limits Around(double? value, double? deviation) =>
        (value, deviation) is ({ } middle, { } width)
            ? new(
                Math.Min(middle, Rounded(middle - width, MidpointRounding.ToPositiveInfinity)),
                Math.Max(middle, Rounded(middle + width, MidpointRounding.ToNegativeInfinity))
            )
            : default;

    private static double Rounded(double limit, MidpointRounding inward) =>
        (double)Math.Round((decimal)Math.Round(limit, 9), Decimals, inward);

    private OperationDraft Fill(TemplateOperation operation, RouteOperation? proposed)
    {
        var ofCard = (proposed?.Settings ?? []).ToDictionary(setting => setting.Key);
        var ofFamily = (operation.Settings ?? []).ToDictionary(setting => setting.Key.Trim());
        var keys = ofCard.Keys.Union(ofFamily.Keys.Where(key => ofFamily[key].HasOwnFigure));
        string?[] named = [proposed?.Equipment, operation.Equipment, .. operation.OtherEquipment ?? []];
        var equipment = named.OfType<string>().DistinctBy(Identifier.Fold).ToList();
        return operation.AsDraft() with
        {
            Equipment = equipment.FirstOrDefault(),
            OtherEquipment = [.. equipment.Skip(1)],
            Settings =
            [
                .. keys.Select(key =>
                    Fill(operation.Kind, ofFamily.GetValueOrDefault(key, new(key)), ofCard.GetValueOrDefault(key))
                ),
            ],
        };
    }

    private SettingDraft Fill(OperationKind kind, TemplateSetting family, RouteSetting? card)
    {
        var value = card?.Nominal ?? family.Nominal;
        Limits[] all =
        [
            new(card?.Lower, card?.Upper),
            new(family.Lower, family.Upper),
            Around(value, family.Deviation),
            Around(value, Math.Abs(value ?? 0) * family.DeviationPercent / 100),
        ];
        var limits = new Limits(all.Max(one => one.Lower), all.Min(one => one.Upper));
        var setting = new SettingDraft(family.Key.Trim(), value, limits.Lower, limits.Upper);
        var name = Text.Of($"{kind.Name()}. {RouteSetting.NameOf(setting.Key)}");
        if (limits.Lower > limits.Upper || value < limits.Lower || value > limits.Upper)
        {
            var drawn = RouteChanges.Describe(card?.Nominal, card?.Lower, card?.Upper);
            var wanted = RouteChanges.Describe(family.Nominal, family.Lower, family.Upper);
            gaps.Add(Translate($"{name}: the card's {drawn} does not agree with the family's {wanted}."));
        }
        else if (value is null && (family.Deviation ?? family.DeviationPercent) is not null)
        {
            gaps.Add(
                Translate($"{name}: the family gives a deviation, but neither it nor the card gives the nominal value.")
            );
        }

        return setting;
    }
}
