using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Materials;

/// <summary>Reads the drawing's figures at once, and settles the rest when the kind says what it needs.</summary>
internal sealed class MaterialReader
{
    private readonly Material material;
    private readonly FieldReader fields;
    private readonly Library library;
    private readonly MaterialQuery query;
    private readonly Figure? shearModulus;
    private readonly Figure? elasticModulus;
    private readonly Figure? density;
    private readonly Figure? tensileStrength;
    private readonly Figure? allowableStress;
    private readonly Figure? allowableHookStress;

    public MaterialReader(Material material, FieldReader fields, Library library, UnitSystem units, Method method)
    {
        this.material = material;
        this.fields = fields;
        this.library = library;
        query = new(Designation.Words(material.Designation ?? ""), null, units, method);
        fields.Faults.Words(fields.PathOf("designation"), material.Designation, maxLength: 200);
        shearModulus = Figure.Drawn(fields.Optional("shearModulus", material.ShearModulus, Allow.NominalOnly));
        elasticModulus = Figure.Drawn(fields.Optional("elasticModulus", material.ElasticModulus, Allow.NominalOnly));
        density = Figure.Drawn(fields.Optional("density", material.Density, Allow.NominalOnly));
        tensileStrength = Figure.Drawn(fields.Optional("tensileStrength", material.TensileStrength, Allow.AtLeast));
        allowableStress = Figure.Drawn(fields.Optional("allowableStress", material.AllowableStress, Allow.AtMost));
        allowableHookStress = Figure.Drawn(
            fields.Optional("allowableHookStress", material.AllowableHookStress, Allow.AtMost)
        );
        fields.Faults.Words(fields.PathOf("substitute"), material.Substitute, maxLength: 200, required: false);
    }

    /// <summary>
    /// Round wire has a diameter, and only to it do the standards' strengths apply. Flat stock has a thickness.
    /// </summary>
    public MaterialProperties? Resolve(Modulus needed, double? wireDiameter, double? thickness = null)
    {
        var found = library.Find(query with { Wire = wireDiameter, Thickness = thickness });
        DemandUnits(found, needed, isWire: wireDiameter is not null);
        var stock = found == Stock.Unknown ? found with { Name = query.Words } : found;
        var (field, typed, modulus) =
            needed == Modulus.Shear
                ? ("shearModulus", material.ShearModulus, shearModulus ?? stock.ShearModulus)
                : ("elasticModulus", material.ElasticModulus, elasticModulus ?? stock.ElasticModulus);
        if (modulus is null)
        {
            if (typed is null)
            {
                Ask(field, isKnown: found != Stock.Unknown);
            }

            return null;
        }

        stock = stock.Family == Family.Unknown ? ByModulus(stock, needed, modulus) : stock;
        var usualDensity = stock.Density ?? (stock.Family == Family.NonFerrous ? null : Grades.SteelDensity);
        return new(
            needed,
            modulus,
            density ?? usualDensity,
            tensileStrength ?? stock.TensileStrength,
            allowableStress,
            allowableHookStress,
            stock,
            wireDiameter
        )
        {
            ElasticModulus = elasticModulus ?? stock.ElasticModulus,
            ShearModulus = shearModulus ?? stock.ShearModulus,
            IsUnknown = found == Stock.Unknown,
        };
    }

    public void Ask(string field) =>
        fields.Faults.Add(
            InputCodes.Required,
            fields.PathOf(field),
            Translate("the library has no such figure for this material; give it yourself")
        );

    private void Ask(string field, bool isKnown)
    {
        if (isKnown || query.Words == "")
        {
            Ask(field);
            return;
        }

        var unknown = Translate("the library does not know this material");
        var cause = library.NamesNear(material.Designation ?? "") is [_, ..] near
            ? Translate($"{unknown}; give this figure, or one of the nearest known names: {string.Join("; ", near)}")
            : Translate($"{unknown}; give this figure, or a name from the list of materials");
        fields.Faults.Add(InputCodes.Required, fields.PathOf(field), cause);
    }

    /// <summary>An unknown material is taken for carbon steel only if it is as stiff as that (our rule).</summary>
    private Stock ByModulus(Stock unknown, Modulus kind, Figure modulus)
    {
        var megapascals = Unit.Stress.Convert(modulus.Value.Nominal, query.Units, UnitSystem.Newton);
        var (leastOfSteel, leastOfStainless) = kind == Modulus.Shear ? (74_000, 60_000) : (195_000, 160_000);
        if (megapascals >= leastOfSteel)
        {
            return unknown;
        }

        var family = megapascals >= leastOfStainless ? Family.Stainless : Family.NonFerrous;
        return unknown with { Family = family, OtherMetal = Metal.Unknown };
    }

    private void DemandUnits(Stock stock, Modulus needed, bool isWire)
    {
        var units = query.Units;
        var isMetal = stock.IsSurelyKnown;
        var isSteel = isMetal && stock.Family != Family.NonFerrous;
        Magnitude.ShearModulus.Demand(fields, "shearModulus", shearModulus?.Value, units, isMetal);
        Magnitude.ElasticModulus.Demand(fields, "elasticModulus", elasticModulus?.Value, units, isMetal);
        Magnitude.Strength.Demand(fields, "tensileStrength", tensileStrength?.Value, units, isMetal);
        Magnitude.DemandDensity(fields, density?.Value);

        var stress = needed == Modulus.Shear ? Magnitude.ShearStress : Magnitude.BendingStress;
        Narrowed(stress).Demand(fields, "allowableStress", allowableStress?.Value, units, isSteel);
        Narrowed(Magnitude.BendingStress)
            .Demand(fields, "allowableHookStress", allowableHookStress?.Value, units, isSteel);

        // The catalogue may hold such a figure from before it refused them.
        DemandOfStock(Magnitude.ShearModulus, stock.ShearModulus);
        DemandOfStock(Magnitude.ElasticModulus, stock.ElasticModulus);
        DemandOfStock(Magnitude.Strength, stock.TensileStrength ?? stock.NearStrengths.Thicker);
        DemandOfStock(Magnitude.ShearStress, stock.AllowableShear);
        DemandOfStock(Magnitude.BendingStress, stock.AllowableBending);

        void DemandOfStock(Magnitude magnitude, Figure? figure) =>
            magnitude.Demand(
                fields,
                "designation",
                figure?.Value.Times(Unit.Stress.Convert(1, units, UnitSystem.Kgf)),
                UnitSystem.Kgf,
                isKnownMetal: false
            );

        // A bronze's stress in MPa could pass for a steel's in kgf/mm², but not for twice the bronze's own strength.
        Magnitude Narrowed(Magnitude magnitude)
        {
            if (isWire && !stock.IsTradeName && (stock.TensileStrength ?? stock.NearStrengths.Thinner) is { } strength)
            {
                return magnitude with { MostKgf = Math.Min(magnitude.MostKgf, 2 * strength.Value.Upper) };
            }

            return magnitude;
        }
    }
}
