// Loads supa-research into a .NET Interactive kernel. This file is generated, and holds this machine's paths.
#r "{kit}/Supa.Core.dll"
#r "{kit}/Supa.Models.dll"
#r "{kit}/Supa.dll"
#r "{kit}/Supa.Data.dll"
#r "{kit}/Supa.Papers.dll"
#r "{kit}/Supa.Notebooks.dll"
#r "{kit}/MathNet.Numerics.dll"
#r "{kit}/Deedle.dll"
#r "{kit}/DynamicObj.dll"
#r "{kit}/Plotly.NET.dll"
#r "{kit}/Plotly.NET.CSharp.dll"
// For the compiler alone: without it, a cell could not call Plotly.NET's functions. The kernel runs its own copy.
#r "{kit}/FSharp.Core.dll"

using Supa;
using Supa.Curves;
using Supa.Data;
using Supa.Economy;
using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;
using Supa.Notebooks;
using Supa.Papers;
using Supa.Retirement;
using Supa.Review;
using Supa.Simulation;
using Supa.Surveys;
using Supa.Statistics;
using Supa.Tables;
using static Deedle.FrameExtensions;
using static Deedle.SeriesExtensions;
using static Deedle.SeriesStatsExtensions;
using static Plotly.NET.CSharp.GenericChartExtensions;

Kit.Start().DisplayAs("text/html");
