namespace SpringQms.Calculations.Remedying;

/// <summary>Puts the variants that a search found into words.</summary>
internal sealed class RemedyWords(Variants variants)
{
    private const int MostInAdvice = 2;

    // Less than this is the rounding of a size.
    private const double NoticeableShare = 0.02;

    private readonly Variant original = variants.Original;

    /// <summary>
    /// A name from the glossary as it stands inside a sentence: "working force" for "Force (working)".
    /// </summary>
    public static Text InSentence(Text name)
    {
        var english = name.En.TrimEnd(')').Split(" (") is [var what, var point] ? $"{point} {what}" : name.En;
        return new(english.ToLowerInvariant(), char.ToLowerInvariant(name.Ru[0]) + name.Ru[1..]);
    }

    /// <summary>What would settle the checks that stand open.</summary>
    public static Text Settling(Verification verification) =>
        Text.Join(" ", verification.Proof!.Gaps.Select(gap => gap.Remedy).Distinct());

    public Remedy RemedyOf(Variant variant)
    {
        var edits = variant.Basis.Provisions.SelectMany(provision => provision.Edits);
        var fields = variant.Basis.EditsFor(variant.Sizes, variants.Hand).Concat(edits).Select(edit => edit.Field);
        var changes =
            from field in fields.Distinct()
            let change = new DrawingChange(field, original.Drawing.TextOf(field), variant.Drawing.TextOf(field))
            where change.Before != change.After
            select change;
        Text[] consequences =
        [
            .. ChangedLoads(variant),
            .. ChangesLoads(variant) ? [Translate("The customer must agree to this change.")] : Array.Empty<Text>(),
            .. NewWarnings(variant),
            .. variant is { IsFit: true, IsSound: false }
                ? [Translate("The changed spring passes with a margin of less than 5 %.")]
                : Array.Empty<Text>(),
            .. variant.Culprits.Select(culprit => Translate($"Not resolved: {culprit.Sentence}")),
        ];
        return new(
            Describe(variant),
            [.. changes],
            variant.Drawing,
            variant.Verification.Conclusion,
            consequences,
            ChangesLoads(variant)
        );
    }

    public Text Advice(List<Variant> found) =>
        HasLoadInOtherUnits()
            ? Translate(
                $"The drawn load differs from the calculated one by a factor of about 9.81: check whether "
                    + $"it is written in kgf or in newtons. {AdviceOn(found)}"
            )
            : AdviceOn(found);

    private bool HasLoadInOtherUnits() =>
        original.Basis.Loads.Exists(load =>
        {
            var ratio = original.LoadOf(load).Value / load.Aim;
            return load.IsDrawn && Math.Abs(Math.Max(ratio, 1 / ratio) / Unit.NewtonsPerKgf - 1) < 0.15;
        });

    private Text AdviceOn(List<Variant> found) =>
        found switch
        {
            [] when original.Verification.Conclusion == Conclusion.Unproven => Settling(original.Verification),
            [] => Translate(
                "No change of the sizes or the material was found that keeps the loads and makes the spring FIT. "
                    + "Correct what the failed checks name, or design another spring."
            ),
            [{ IsFit: false } nearest] => Nearest(nearest),
            [var first, ..] when ChangesLoads(first) => Text.Join(
                " ",
                [Needs([first]), .. ChangedLoads(first), Translate("The customer must agree to this change.")]
            ),
            _ => Needs(found.Where(variant => !ChangesLoads(variant)).Take(MostInAdvice)),
        };

    private static Text Describe(Variant variant)
    {
        Text[] parts =
        [
            .. variant.Moved.Select(size => Describe(size, variant.Sizes[size])),
            .. variant.Basis.Provisions.Select(provision => WordsOf(provision, variant)),
        ];
        return parts is [var only] ? only : Translate($"{Text.Join(", ", parts[..^1])} and {parts[^1]}");
    }

    // A designation names the wire, and a rod must fit the bore. The same remedy may change either.
    private static Text WordsOf(Provision provision, Variant variant)
    {
        if (provision.Subject == OtherMaterials.Field)
        {
            return OtherMaterials.Named(variant.Drawing.Material!.Designation!);
        }

        var isGuide = provision.Subject == variant.Drawing.PathOf("guide");
        return isGuide && variant.Verification.Quantities.ValueOf("guideRodMin") is { } rod
            ? Translate($"a guide rod of {Figures.Exact(Figures.Outward(rod, digits: 3))} mm")
            : provision.Words;
    }

    private static Text Describe(Adjustable size, double value)
    {
        var name = InSentence(Glossary.NameOf(size.Key));
        var shown = Comparisons.WithUnit(Figures.Exact(value), size.Unit.In(default));
        if (size.IsCoils)
        {
            return Translate($"{shown} {name}", context: "a number of coils");
        }

        return "aeiou".Contains(name.En[0], StringComparison.Ordinal)
            ? Translate($"an {name} of {shown}")
            : Translate($"a {name} of {shown}");
    }

    private Text Needs(IEnumerable<Variant> remedies)
    {
        var ways = remedies.Select(Describe).Aggregate((one, other) => Translate($"{one}, or {other}"));
        return original.Verification.Checks.Failures() switch
        {
            [{ Key: "force2" }] => Translate($"The working force needs {ways}."),
            [{ Key: "moment2" }] => Translate($"The working moment needs {ways}."),
            _ => Translate($"To be FIT, the spring needs {ways}."),
        };
    }

    private static Text Nearest(Variant nearest)
    {
        var names = Quoted(nearest.Culprits.Select(culprit => culprit.Name));
        var advice = Translate(
            $"No change was found that makes the spring FIT. It comes nearest with {Describe(nearest)}. "
                + $"That does not resolve {names}."
        );
        return nearest.Verification.Proof!.Gaps is [] ? advice : Text.Of($"{advice} {Settling(nearest.Verification)}");
    }

    private static Text Quoted(IEnumerable<Text> names) =>
        Text.Join(", ", names.Distinct().Select(name => Translate($"“{name}”")));

    private Text[] NewWarnings(Variant variant) =>
        variants.NewWarningsOf(variant).Select(check => check.Name).ToList() is [_, ..] names
            ? [Translate($"The changed drawing gets a warning on: {Quoted(names)}.")]
            : [];

    private bool ChangesLoads(Variant variant) =>
        variant.Basis.Provisions.Any(provision => provision.ChangesLoads)
        || original.Basis.Loads.Exists(load => !load.IsDrawn && !load.Band.Contains(variant.LoadOf(load).Value));

    // A drawn load is held by its own check. One that the drawing leaves unstated is held by nothing else.
    private IEnumerable<Text> ChangedLoads(Variant variant) =>
        from load in original.Basis.Loads
        let after = variant.LoadOf(load)
        where !load.IsDrawn && load.MissOf(after.Value) > NoticeableShare
        let shown = Comparisons.WithUnit(Figures.Rounded(after.Value, digits: 3), after.Unit)
        select Translate($"The {InSentence(after.Name)} goes from {Figures.Rounded(load.Aim, digits: 3)} to {shown}.");
}
