// A plain .NET 10 app that uses the library with no notebook:  dotnet run examples/retirement.cs
// Outside the checkout, change the next line to  #:package SupaResearch.Data@1.1.0
#:project ../src/Supa.Data/Supa.Data.csproj
#:property PublishAot=false

using Supa.Data;
using Supa.Mortality;
using Supa.Retirement;

var economy = Calibrations.Supa;
var mortality = Calibrations.LeeCarter(Sex.Male);

// Both runs have the same seed, so they differ only by the retirement age.
var baseline = Projection.Run(Member.Graduate, economy, mortality);
var later = Projection.Run(Member.Graduate with { RetirementAge = 67 }, economy, mortality);

Console.WriteLine(later.Against(baseline, "Retire at 67", "Retire at 65").ToTable());
