# Written by `npm run sigs:reflect` from Ruby 3.1.2, 3.4.1, 4.0.0. Do not edit.
module RSS; end
module RSS::DublinCoreModel; end
class RSS::Error < StandardError; end
class RSS::InvalidRSSError < RSS::Error; end
class RSS::NotExpectedTagError < RSS::InvalidRSSError; end
class RSS::UnknownConversionMethodError < RSS::Error; end
module RSS::Utils; end
module RSS::SetupMaker; end
module RSS::BaseModel; end
module RSS::Utils::InheritedReader; end
module RSS::RootElementMixin; end
module RSS::Atom; end
class RSS::Element; end
class RSS::Atom::Feed < RSS::Element; end
class RSS::Atom::Feed::Author < RSS::Element; end
class RSS::Atom::Feed::Category < RSS::Element; end
class RSS::Atom::Feed::Entry < RSS::Element; end
class RSS::Atom::Feed::Entry::Content < RSS::Element; end
class RSS::Atom::Feed::Contributor < RSS::Element; end
class RSS::Atom::Feed::Id < RSS::Element; end
class RSS::Atom::Feed::Link < RSS::Element; end
class RSS::Atom::Feed::Entry::Published < RSS::Element; end
class RSS::Atom::Feed::Rights < RSS::Element; end
class RSS::Atom::Feed::Entry::Source < RSS::Element; end
class RSS::Atom::Feed::Entry::Summary < RSS::Element; end
class RSS::Atom::Feed::Title < RSS::Element; end
class RSS::Atom::Feed::Updated < RSS::Element; end
module RSS::Atom::PersonConstruct; end
class RSS::Atom::Feed::Generator < RSS::Element; end
class RSS::Atom::Feed::Icon < RSS::Element; end
class RSS::Atom::Feed::Logo < RSS::Element; end
class RSS::Atom::Feed::Subtitle < RSS::Element; end
module RSS::Atom::TextConstruct; end
module RSS::Atom::URIContentModel; end
module RSS::RSS10; end
module RSS::ITunesModelUtils; end
module RSS::RSS09; end
module RSS::ImageModelUtils; end
module RSS::Maker; end
module RSS::Maker::TaxonomyTopicModel; end
module RSS::Maker::SetupDefaultDate; end
module RSS::Maker::DublinCoreModel; end
module RSS::Maker::SyndicationModel; end
module RSS::Maker::TaxonomyTopicsModel; end
module RSS::Maker::ImageFaviconModel; end
module RSS::Maker::ITunesChannelModel; end
module RSS::Maker::Atom; end
class RSS::Maker::Base; end
class RSS::Maker::RSSBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed < RSS::Maker::RSSBase; end
class RSS::Maker::ChannelBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Channel < RSS::Maker::ChannelBase; end
class RSS::Maker::ChannelBase::AuthorsBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Channel::Authors < RSS::Maker::ChannelBase::AuthorsBase; end
class RSS::Maker::ChannelBase::CategoriesBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Channel::Categories < RSS::Maker::ChannelBase::CategoriesBase; end
class RSS::Maker::ChannelBase::ContributorsBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Channel::Contributors < RSS::Maker::ChannelBase::ContributorsBase; end
class RSS::Maker::ChannelBase::CopyrightBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Channel::Copyright < RSS::Maker::ChannelBase::CopyrightBase; end
class RSS::Maker::ChannelBase::LinksBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Channel::Links < RSS::Maker::ChannelBase::LinksBase; end
class RSS::Maker::ChannelBase::TitleBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Channel::Title < RSS::Maker::ChannelBase::TitleBase; end
module RSS::Maker::AtomTextConstructBase; end
module RSS::Maker::AtomTextConstructBase::EnsureXMLContent; end
class RSS::Maker::DublinCoreModel::DublinCoreContributorsBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry < RSS::Maker::RSSBase; end
class RSS::Maker::Atom::Entry::Channel < RSS::Maker::ChannelBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::DublinCoreModel::DublinCoreDatesBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::DublinCoreModel::DublinCoreFormatsBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::DublinCoreModel::DublinCorePublishersBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::DublinCoreModel::DublinCoreRelationsBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::DublinCoreModel::DublinCoreRightsListBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::DublinCoreModel::DublinCoreSourcesBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::DublinCoreModel::DublinCoreTitlesBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::DublinCoreModel::DublinCoreTypesBase < RSS::Maker::Base; end
class RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::Atom::Entry::Channel::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
module RSS::Maker::AtomGenerator; end
class RSS::Maker::ImageFaviconModel::ImageFaviconBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon < RSS::Maker::ImageFaviconModel::ImageFaviconBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::ImageBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Image < RSS::Maker::ImageBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::Atom::Entry::Image::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::Atom::Entry::Image::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::Atom::Entry::Image::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
module RSS::Maker::ContentModel; end
module RSS::Maker::SlashModel; end
module RSS::Maker::TrackBackModel; end
module RSS::Maker::ImageItemModel; end
module RSS::Maker::ITunesItemModel; end
class RSS::Maker::ItemsBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Items < RSS::Maker::ItemsBase; end
class RSS::Maker::ItemsBase::ItemBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Items::Item < RSS::Maker::ItemsBase::ItemBase; end
class RSS::Maker::Atom::Feed::Items::Item::Authors < RSS::Maker::ChannelBase::AuthorsBase; end
class RSS::Maker::Atom::Feed::Items::Item::Categories < RSS::Maker::ChannelBase::CategoriesBase; end
class RSS::Maker::ItemsBase::ItemBase::ContentBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Items::Item::Content < RSS::Maker::ItemsBase::ItemBase::ContentBase; end
class RSS::Maker::Atom::Feed::Items::Item::Contributors < RSS::Maker::ChannelBase::ContributorsBase; end
class RSS::Maker::ItemsBase::ItemBase::DescriptionBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Items::Item::Description < RSS::Maker::ItemsBase::ItemBase::DescriptionBase; end
class RSS::Maker::ItemsBase::ItemBase::EnclosureBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Items::Item::Enclosure < RSS::Maker::ItemsBase::ItemBase::EnclosureBase; end
class RSS::Maker::ItemsBase::ItemBase::GuidBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Items::Item::Guid < RSS::Maker::ItemsBase::ItemBase::GuidBase; end
class RSS::Maker::Atom::Feed::Items::Item::Links < RSS::Maker::ChannelBase::LinksBase; end
class RSS::Maker::ItemsBase::ItemBase::RightsBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Items::Item::Rights < RSS::Maker::ItemsBase::ItemBase::RightsBase; end
class RSS::Maker::ItemsBase::ItemBase::SourceBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Items::Item::Source < RSS::Maker::ItemsBase::ItemBase::SourceBase; end
class RSS::Maker::ItemsBase::ItemBase::TitleBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Feed::Items::Item::Title < RSS::Maker::ItemsBase::ItemBase::TitleBase; end
class RSS::Maker::Atom::Entry::Items < RSS::Maker::ItemsBase; end
class RSS::Maker::Atom::Entry::Items::Item < RSS::Maker::ItemsBase::ItemBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::ImageItemModel::ImageItemBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem < RSS::Maker::ImageItemModel::ImageItemBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::TaxonomyTopics < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase; end
class RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase::TaxonomyTopicBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase::TaxonomyTopicBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::TextinputBase < RSS::Maker::Base; end
class RSS::Maker::Atom::Entry::Textinput < RSS::Maker::TextinputBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
module RSS::Maker::SetupDefaultLanguage; end
module RSS::Maker::AtomPersonConstructBase; end
module RSS::Maker::AtomCategory; end
module RSS::Maker::AtomTextConstruct; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::Atom::Feed::Channel::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon < RSS::Maker::ImageFaviconModel::ImageFaviconBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
module RSS::Maker::AtomLink; end
class RSS::Maker::Atom::Feed::Image < RSS::Maker::ImageBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::Atom::Feed::Image::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::Atom::Feed::Image::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::Atom::Feed::Image::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem < RSS::Maker::ImageItemModel::ImageItemBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
module RSS::Maker::AtomLogo; end
class RSS::Maker::Atom::Feed::TaxonomyTopics < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase::TaxonomyTopicBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::Atom::Feed::Textinput < RSS::Maker::TextinputBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
module RSS::Maker::ITunesBaseModel; end
class RSS::Maker::RSS09 < RSS::Maker::RSSBase; end
class RSS::Maker::RSS091 < RSS::Maker::RSS09; end
class RSS::Maker::RSS09::Channel < RSS::Maker::ChannelBase; end
class RSS::Maker::RSS091::Channel < RSS::Maker::RSS09::Channel; end
class RSS::Maker::RSS091::Channel::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS091::Channel::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS091::Channel::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS091::Channel::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS091::Channel::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS091::Channel::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS091::Channel::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS091::Channel::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS091::Channel::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS091::Channel::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS091::Channel::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS091::Channel::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS091::Channel::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS091::Channel::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS091::Channel::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS091::Channel::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS091::Channel::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS091::Channel::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS091::Channel::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS091::Channel::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS091::Channel::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS091::Channel::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS091::Channel::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS091::Channel::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS091::Channel::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS091::Channel::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS091::Channel::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS091::Channel::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS091::Channel::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS091::Channel::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon < RSS::Maker::ImageFaviconModel::ImageFaviconBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS09::Image < RSS::Maker::ImageBase; end
class RSS::Maker::RSS091::Image < RSS::Maker::RSS09::Image; end
class RSS::Maker::RSS091::Image::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS091::Image::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS091::Image::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS091::Image::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS091::Image::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS091::Image::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS091::Image::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS091::Image::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS091::Image::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS091::Image::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS091::Image::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS091::Image::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS091::Image::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS091::Image::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS091::Image::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS091::Image::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS091::Image::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS091::Image::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS091::Image::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS091::Image::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS091::Image::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS091::Image::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS091::Image::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS091::Image::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS091::Image::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS091::Image::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS091::Image::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS091::Image::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS091::Image::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS091::Image::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS09::Items < RSS::Maker::ItemsBase; end
class RSS::Maker::RSS091::Items < RSS::Maker::RSS09::Items; end
class RSS::Maker::RSS09::Items::Item < RSS::Maker::ItemsBase::ItemBase; end
class RSS::Maker::RSS091::Items::Item < RSS::Maker::RSS09::Items::Item; end
class RSS::Maker::RSS091::Items::Item::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS091::Items::Item::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS091::Items::Item::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS091::Items::Item::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem < RSS::Maker::ImageItemModel::ImageItemBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS091::TaxonomyTopics < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase::TaxonomyTopicBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS09::Textinput < RSS::Maker::TextinputBase; end
class RSS::Maker::RSS091::Textinput < RSS::Maker::RSS09::Textinput; end
class RSS::Maker::RSS091::Textinput::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS091::Textinput::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS091::Textinput::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS091::Textinput::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS092 < RSS::Maker::RSS09; end
class RSS::Maker::RSS092::Channel < RSS::Maker::RSS09::Channel; end
class RSS::Maker::RSS092::Channel::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS092::Channel::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS092::Channel::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS092::Channel::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS092::Channel::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS092::Channel::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS092::Channel::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS092::Channel::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS092::Channel::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS092::Channel::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS092::Channel::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS092::Channel::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS092::Channel::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS092::Channel::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS092::Channel::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS092::Channel::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS092::Channel::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS092::Channel::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS092::Channel::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS092::Channel::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS092::Channel::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS092::Channel::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS092::Channel::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS092::Channel::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS092::Channel::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS092::Channel::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS092::Channel::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS092::Channel::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS092::Channel::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS092::Channel::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon < RSS::Maker::ImageFaviconModel::ImageFaviconBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS092::Image < RSS::Maker::RSS09::Image; end
class RSS::Maker::RSS092::Image::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS092::Image::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS092::Image::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS092::Image::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS092::Image::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS092::Image::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS092::Image::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS092::Image::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS092::Image::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS092::Image::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS092::Image::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS092::Image::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS092::Image::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS092::Image::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS092::Image::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS092::Image::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS092::Image::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS092::Image::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS092::Image::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS092::Image::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS092::Image::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS092::Image::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS092::Image::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS092::Image::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS092::Image::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS092::Image::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS092::Image::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS092::Image::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS092::Image::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS092::Image::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS092::Items < RSS::Maker::RSS09::Items; end
class RSS::Maker::RSS092::Items::Item < RSS::Maker::RSS09::Items::Item; end
class RSS::Maker::RSS092::Items::Item::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS092::Items::Item::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS092::Items::Item::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS092::Items::Item::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem < RSS::Maker::ImageItemModel::ImageItemBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS092::TaxonomyTopics < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase::TaxonomyTopicBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS092::Textinput < RSS::Maker::RSS09::Textinput; end
class RSS::Maker::RSS092::Textinput::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS092::Textinput::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS092::Textinput::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS092::Textinput::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS10 < RSS::Maker::RSSBase; end
class RSS::Maker::RSS10::Channel < RSS::Maker::ChannelBase; end
class RSS::Maker::RSS10::Channel::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS10::Channel::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS10::Channel::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS10::Channel::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS10::Channel::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS10::Channel::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS10::Channel::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS10::Channel::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS10::Channel::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS10::Channel::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS10::Channel::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS10::Channel::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS10::Channel::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS10::Channel::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS10::Channel::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS10::Channel::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS10::Channel::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS10::Channel::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS10::Channel::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS10::Channel::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS10::Channel::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS10::Channel::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS10::Channel::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS10::Channel::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS10::Channel::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS10::Channel::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS10::Channel::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS10::Channel::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS10::Channel::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS10::Channel::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon < RSS::Maker::ImageFaviconModel::ImageFaviconBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS10::Image < RSS::Maker::ImageBase; end
class RSS::Maker::RSS10::Image::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS10::Image::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS10::Image::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS10::Image::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS10::Image::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS10::Image::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS10::Image::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS10::Image::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS10::Image::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS10::Image::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS10::Image::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS10::Image::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS10::Image::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS10::Image::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS10::Image::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS10::Image::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS10::Image::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS10::Image::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS10::Image::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS10::Image::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS10::Image::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS10::Image::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS10::Image::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS10::Image::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS10::Image::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS10::Image::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS10::Image::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS10::Image::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS10::Image::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS10::Image::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS10::Items < RSS::Maker::ItemsBase; end
class RSS::Maker::RSS10::Items::Item < RSS::Maker::ItemsBase::ItemBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS10::Items::Item::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS10::Items::Item::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS10::Items::Item::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem < RSS::Maker::ImageItemModel::ImageItemBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS10::TaxonomyTopics < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase::TaxonomyTopicBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS10::Textinput < RSS::Maker::TextinputBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS10::Textinput::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS10::Textinput::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS10::Textinput::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS20 < RSS::Maker::RSS09; end
class RSS::Maker::RSS20::Channel < RSS::Maker::RSS09::Channel; end
class RSS::Maker::RSS20::Channel::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS20::Channel::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS20::Channel::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS20::Channel::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS20::Channel::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS20::Channel::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS20::Channel::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS20::Channel::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS20::Channel::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS20::Channel::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS20::Channel::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS20::Channel::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS20::Channel::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS20::Channel::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS20::Channel::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS20::Channel::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS20::Channel::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS20::Channel::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS20::Channel::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS20::Channel::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS20::Channel::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS20::Channel::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS20::Channel::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS20::Channel::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS20::Channel::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS20::Channel::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS20::Channel::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS20::Channel::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS20::Channel::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS20::Channel::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon < RSS::Maker::ImageFaviconModel::ImageFaviconBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS20::Image < RSS::Maker::RSS09::Image; end
class RSS::Maker::RSS20::Image::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS20::Image::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS20::Image::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS20::Image::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS20::Image::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS20::Image::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS20::Image::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS20::Image::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS20::Image::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS20::Image::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS20::Image::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS20::Image::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS20::Image::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS20::Image::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS20::Image::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS20::Image::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS20::Image::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS20::Image::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS20::Image::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS20::Image::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS20::Image::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS20::Image::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS20::Image::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS20::Image::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS20::Image::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS20::Image::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS20::Image::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS20::Image::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS20::Image::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS20::Image::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS20::Items < RSS::Maker::RSS09::Items; end
class RSS::Maker::RSS20::Items::Item < RSS::Maker::RSS09::Items::Item; end
class RSS::Maker::RSS20::Items::Item::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS20::Items::Item::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS20::Items::Item::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS20::Items::Item::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem < RSS::Maker::ImageItemModel::ImageItemBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS20::TaxonomyTopics < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase::TaxonomyTopicBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
class RSS::Maker::RSS20::Textinput < RSS::Maker::RSS09::Textinput; end
class RSS::Maker::RSS20::Textinput::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase; end
class RSS::Maker::RSS20::Textinput::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase; end
class RSS::Maker::RSS20::Textinput::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase; end
class RSS::Maker::RSS20::Textinput::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase; end
module RSS::TaxonomyTopicModel; end
class RSS::RDF < RSS::Element; end
class RSS::RDF::Li < RSS::Element; end
module RSS::SyndicationModel; end
module RSS::TaxonomyTopicsModel; end
class RSS::RDF::Seq < RSS::Element; end
module RSS::SlashModel; end
module RSS::TrackBackModel10; end
module RSS::TrackBackUtils; end
module RSS::XMLStyleSheetMixin; end
class RSS::Rss < RSS::Element; end
class RSS::Rss::Channel < RSS::Element; end
class RSS::Rss::Channel::Item < RSS::Element; end
class RSS::Rss::Channel::Item::Category < RSS::Element; end
module RSS::TrackBackModel20; end
module RSS
  DublincoreModel = ::RSS::DublinCoreModel
  NotExceptedTagError = ::RSS::NotExpectedTagError
  UnknownConvertMethod = ::RSS::UnknownConversionMethodError
  var_type %i[AVAILABLE_PARSERS AVAILABLE_PARSER_LIBRARIES], '::Array<%dyn>'
  var_type %i[CONTENT_PREFIX CONTENT_URI DC_PREFIX DC_URI IMAGE_PREFIX IMAGE_URI ITUNES_PREFIX ITUNES_URI
    SLASH_PREFIX SLASH_URI SY_PREFIX SY_URI TAXO_PREFIX TAXO_URI TRACKBACK_PREFIX TRACKBACK_URI URI VERSION], '::String'
  var_type :DEBUG, '%bool'
  var_type %i[IMAGE_ELEMENTS TAXO_ELEMENTS], '::Array<::String>'
end
module RSS::Atom
  var_type %i[URI XHTML_URI], '::String'
end
module RSS::Atom::CommonModel
  var_type :ELEMENTS, '::Array<%dyn>'
  var_type :NSPOOL, '::Hash<::String, ::String>'
  class << self
    declare_methods 'append_features/1'
  end
end
module RSS::Atom::ContentModel
  declare_methods 'maker_target/1'
  declare_private_methods 'setup_maker_element/1 setup_maker_element_writer/0'
  class << self
    declare_methods 'append_features/1'
  end
end
module RSS::Atom::ContentModel::ClassMethods
  declare_methods 'content_type/0'
end
module RSS::Atom::DateConstruct
  declare_methods 'atom_validate/3'
  class << self
    declare_methods 'append_features/1'
  end
end
module RSS::Atom::DuplicateLinkChecker
  declare_methods 'validate_duplicate_links/1'
end
class RSS::Element
  include ::RSS::Utils
  include ::RSS::SetupMaker
  extend ::RSS::BaseModel
  extend ::RSS::Utils::InheritedReader
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :INDENT, '::String'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<%dyn, %dyn>'
  declare_methods 'convert/1 converter=/1 do_validate/0 do_validate=/1 full_name/0 have_required_elements?/0
    have_xml_content?/0 need_base64_encode?/0 parent/0 parent=/1 set_next_element/2 tag_name/0 to_s/0..2 valid?/0..1
    validate/0..1 validate_for_stream/1..2'
  declare_private_methods '__validate/1..3 _attrs/0 _tags/0 _validate/3..4 calc_indent/0 children/0 collect_attrs/0
    content_is_set?/0 empty_content?/0 initialize/0..2 initialize_have_children_elements/0 initialize_variables/1
    make_start_tag/3 tag/1..2 tag_filter/1 tag_name_with_prefix/1 validate_attribute/0 xmled_content/0'
  class << self
    declare_methods 'add_have_children_element/2 add_need_initialize_variable/1 add_plural_form/2
      add_to_element_method/1 content_setup/0..2 def_corresponded_attr_reader/1..2 def_corresponded_attr_writer/1..3
      get_attributes/0 have_children_elements/0 have_content?/0 inherited/1 inherited_base/0
      install_get_attribute/2..6 install_model/2..5 install_must_call_validator/2 install_ns/2 models/0
      must_call_validators/0 need_initialize_variables/0 need_parent?/0 plural_forms/0 required_prefix/0
      required_uri/0 tag_name/0 to_element_methods/0'
  end
end
class RSS::Atom::Entry < RSS::Element
  include ::RSS::RootElementMixin
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::DuplicateLinkChecker
  include ::RSS::DublinCoreModel
  Author = ::RSS::Atom::Feed::Author
  Category = ::RSS::Atom::Feed::Category
  Content = ::RSS::Atom::Feed::Entry::Content
  Contributor = ::RSS::Atom::Feed::Contributor
  Id = ::RSS::Atom::Feed::Id
  Link = ::RSS::Atom::Feed::Link
  Published = ::RSS::Atom::Feed::Entry::Published
  Rights = ::RSS::Atom::Feed::Rights
  Source = ::RSS::Atom::Feed::Entry::Source
  Summary = ::RSS::Atom::Feed::Entry::Summary
  Title = ::RSS::Atom::Feed::Title
  Updated = ::RSS::Atom::Feed::Updated
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  declare_methods 'author author= authors/0 base/0 base=/1 base_without_inherit/0 categories/0 category category=
    content/0 content=/1 contributor contributor= contributors/0 date/0 date=/1 dc_contributor/0 dc_contributor=/1
    dc_contributors/0 dc_coverage/0 dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0
    dc_date=/1 dc_dates/0 dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0
    dc_identifier/0 dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0
    dc_publisher=/1 dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1
    dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0
    dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 have_author?/0 id/0 id=/1 items/0 lang/0
    lang=/1 lang_without_inherit/0 link link= links/0 published/0 published=/1 rights/0 rights=/1 set_author
    set_category set_contributor set_dc_contributor/1 set_dc_coverage/1 set_dc_creator/1 set_dc_date/1
    set_dc_description/1 set_dc_format/1 set_dc_identifier/1 set_dc_language/1 set_dc_publisher/1 set_dc_relation/1
    set_dc_rights/1 set_dc_source/1 set_dc_subject/1 set_dc_title/1 set_dc_type/1 set_link setup_maker/1 source/0
    source=/1 summary/0 summary=/1 title/0 title=/1 updated/0 updated=/1'
  declare_private_methods 'atom_validate/3 author_elements/0..2 category_elements/0..2 content_element/0..2
    contributor_elements/0..2 dc_contributor_elements/0..2 dc_coverage_elements/0..2 dc_creator_elements/0..2
    dc_date_elements/0..2 dc_description_elements/0..2 dc_format_elements/0..2 dc_identifier_elements/0..2
    dc_language_elements/0..2 dc_publisher_elements/0..2 dc_relation_elements/0..2 dc_rights_elements/0..2
    dc_source_elements/0..2 dc_subject_elements/0..2 dc_title_elements/0..2 dc_type_elements/0..2
    have_required_elements?/0 id_element/0..2 initialize/0..3 link_elements/0..2 maker_target/1
    published_element/0..2 rights_element/0..2 source_element/0..2 summary_element/0..2 title_element/0..2
    updated_element/0..2'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::Feed < RSS::Element
  include ::RSS::RootElementMixin
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::DuplicateLinkChecker
  include ::RSS::DublinCoreModel
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  declare_methods 'author author= authors/0 base/0 base=/1 base_without_inherit/0 categories/0 category category=
    contributor contributor= contributors/0 date/0 date=/1 dc_contributor/0 dc_contributor=/1 dc_contributors/0
    dc_coverage/0 dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0 dc_date=/1
    dc_dates/0 dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0
    dc_identifier/0 dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0
    dc_publisher=/1 dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1
    dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0
    dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 entries/0 entry entry= generator/0
    generator=/1 have_author?/0 icon/0 icon=/1 id/0 id=/1 items/0 lang/0 lang=/1 lang_without_inherit/0 link link=
    links/0 logo/0 logo=/1 rights/0 rights=/1 set_author set_category set_contributor set_dc_contributor/1
    set_dc_coverage/1 set_dc_creator/1 set_dc_date/1 set_dc_description/1 set_dc_format/1 set_dc_identifier/1
    set_dc_language/1 set_dc_publisher/1 set_dc_relation/1 set_dc_rights/1 set_dc_source/1 set_dc_subject/1
    set_dc_title/1 set_dc_type/1 set_entry set_link subtitle/0 subtitle=/1 title/0 title=/1 updated/0 updated=/1'
  declare_private_methods 'atom_validate/3 author_elements/0..2 category_elements/0..2 contributor_elements/0..2
    dc_contributor_elements/0..2 dc_coverage_elements/0..2 dc_creator_elements/0..2 dc_date_elements/0..2
    dc_description_elements/0..2 dc_format_elements/0..2 dc_identifier_elements/0..2 dc_language_elements/0..2
    dc_publisher_elements/0..2 dc_relation_elements/0..2 dc_rights_elements/0..2 dc_source_elements/0..2
    dc_subject_elements/0..2 dc_title_elements/0..2 dc_type_elements/0..2 entry_elements/0..2 generator_element/0..2
    have_required_elements?/0 icon_element/0..2 id_element/0..2 initialize/0..3 link_elements/0..2 logo_element/0..2
    maker_target/1 rights_element/0..2 setup_maker_element/1 setup_maker_elements/1 subtitle_element/0..2
    title_element/0..2 updated_element/0..2'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::Feed::Author < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::PersonConstruct
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 email/0 email=/1 lang/0 lang=/1 lang_without_inherit/0
    name/0 name=/1 uri/0 uri=/1'
  declare_private_methods 'email_element/0..2 name_element/0..2 uri_element/0..2'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::Feed::Category < RSS::Element
  include ::RSS::Atom::CommonModel
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 label/0 label=/1 lang/0 lang=/1 lang_without_inherit/0
    scheme/0 scheme=/1 scheme_without_base/0 term/0 term=/1'
  declare_private_methods 'maker_target/1'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::Feed::Contributor < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::PersonConstruct
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 email/0 email=/1 lang/0 lang=/1 lang_without_inherit/0
    name/0 name=/1 uri/0 uri=/1'
  declare_private_methods 'email_element/0..2 name_element/0..2 uri_element/0..2'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::Feed::Entry < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::DuplicateLinkChecker
  include ::RSS::DublinCoreModel
  Author = ::RSS::Atom::Feed::Author
  Category = ::RSS::Atom::Feed::Category
  Contributor = ::RSS::Atom::Feed::Contributor
  Id = ::RSS::Atom::Feed::Id
  Link = ::RSS::Atom::Feed::Link
  Rights = ::RSS::Atom::Feed::Rights
  Title = ::RSS::Atom::Feed::Title
  Updated = ::RSS::Atom::Feed::Updated
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  declare_methods 'author author= authors/0 base/0 base=/1 base_without_inherit/0 categories/0 category category=
    content/0 content=/1 contributor contributor= contributors/0 date/0 date=/1 dc_contributor/0 dc_contributor=/1
    dc_contributors/0 dc_coverage/0 dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0
    dc_date=/1 dc_dates/0 dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0
    dc_identifier/0 dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0
    dc_publisher=/1 dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1
    dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0
    dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 have_author?/0..1 id/0 id=/1 lang/0 lang=/1
    lang_without_inherit/0 link link= links/0 published/0 published=/1 rights/0 rights=/1 set_author set_category
    set_contributor set_dc_contributor/1 set_dc_coverage/1 set_dc_creator/1 set_dc_date/1 set_dc_description/1
    set_dc_format/1 set_dc_identifier/1 set_dc_language/1 set_dc_publisher/1 set_dc_relation/1 set_dc_rights/1
    set_dc_source/1 set_dc_subject/1 set_dc_title/1 set_dc_type/1 set_link source/0 source=/1 summary/0 summary=/1
    title/0 title=/1 updated/0 updated=/1'
  declare_private_methods 'atom_validate/3 author_elements/0..2 category_elements/0..2 content_element/0..2
    contributor_elements/0..2 dc_contributor_elements/0..2 dc_coverage_elements/0..2 dc_creator_elements/0..2
    dc_date_elements/0..2 dc_description_elements/0..2 dc_format_elements/0..2 dc_identifier_elements/0..2
    dc_language_elements/0..2 dc_publisher_elements/0..2 dc_relation_elements/0..2 dc_rights_elements/0..2
    dc_source_elements/0..2 dc_subject_elements/0..2 dc_title_elements/0..2 dc_type_elements/0..2
    have_required_elements?/0 id_element/0..2 link_elements/0..2 maker_target/1 published_element/0..2
    rights_element/0..2 source_element/0..2 summary_element/0..2 title_element/0..2 updated_element/0..2'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::Feed::Entry::Content < RSS::Element
  include ::RSS::Atom::CommonModel
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'atom_validate/3 base/0 base=/1 base_without_inherit/0 content/0 content=/1 have_xml_content?/0
    inline_html?/0 inline_other?/0 inline_other_base64?/0 inline_other_text?/0 inline_other_xml?/0 inline_text?/0
    inline_xhtml?/0 lang/0 lang=/1 lang_without_inherit/0 mime_split/0 need_base64_encode?/0 out_of_line?/0 src/0
    src=/1 src_without_base/0 type/0 type=/1 xhtml/0 xml/0 xml=/1'
  declare_private_methods 'empty_content?/0'
  class << self
    declare_methods 'need_parent?/0 required_uri/0 xml_getter/0 xml_setter/0'
  end
end
class RSS::Atom::Feed::Entry::Published < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::DateConstruct
  include ::RSS::Atom::ContentModel
  extend ::RSS::Atom::ContentModel::ClassMethods
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 content/0 content=/1 lang/0 lang=/1 lang_without_inherit/0'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::Feed::Entry::Source < RSS::Element
  include ::RSS::Atom::CommonModel
  Author = ::RSS::Atom::Feed::Author
  Category = ::RSS::Atom::Feed::Category
  Contributor = ::RSS::Atom::Feed::Contributor
  Generator = ::RSS::Atom::Feed::Generator
  Icon = ::RSS::Atom::Feed::Icon
  Id = ::RSS::Atom::Feed::Id
  Link = ::RSS::Atom::Feed::Link
  Logo = ::RSS::Atom::Feed::Logo
  Rights = ::RSS::Atom::Feed::Rights
  Subtitle = ::RSS::Atom::Feed::Subtitle
  Title = ::RSS::Atom::Feed::Title
  Updated = ::RSS::Atom::Feed::Updated
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  declare_methods 'author author= authors/0 base/0 base=/1 base_without_inherit/0 categories/0 category category=
    contributor contributor= contributors/0 generator/0 generator=/1 have_author?/0 icon/0 icon=/1 id/0 id=/1 lang/0
    lang=/1 lang_without_inherit/0 link link= links/0 logo/0 logo=/1 rights/0 rights=/1 set_author set_category
    set_contributor set_link subtitle/0 subtitle=/1 title/0 title=/1 updated/0 updated=/1'
  declare_private_methods 'author_elements/0..2 category_elements/0..2 contributor_elements/0..2
    generator_element/0..2 icon_element/0..2 id_element/0..2 link_elements/0..2 logo_element/0..2
    rights_element/0..2 subtitle_element/0..2 title_element/0..2 updated_element/0..2'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::Feed::Entry::Summary < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::TextConstruct
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 content/0 content=/1 lang/0 lang=/1 lang_without_inherit/0
    type/0 type=/1'
  class << self
    declare_methods 'need_parent?/0 required_uri/0 xml_getter/0 xml_setter/0'
  end
end
class RSS::Atom::Feed::Generator < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::ContentModel
  extend ::RSS::Atom::ContentModel::ClassMethods
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 content/0 content=/1 lang/0 lang=/1 lang_without_inherit/0
    uri/0 uri=/1 uri_without_base/0 version/0 version=/1'
  declare_private_methods 'setup_maker_attributes/1'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::Feed::Icon < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::URIContentModel
  include ::RSS::Atom::ContentModel
  extend ::RSS::Atom::ContentModel::ClassMethods
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 content/0 content=/1 content_without_base/0 lang/0 lang=/1
    lang_without_inherit/0'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::Feed::Id < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::URIContentModel
  include ::RSS::Atom::ContentModel
  extend ::RSS::Atom::ContentModel::ClassMethods
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 content/0 content=/1 content_without_base/0 lang/0 lang=/1
    lang_without_inherit/0'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::Feed::Link < RSS::Element
  include ::RSS::Atom::CommonModel
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 href/0 href=/1 href_without_base/0 hreflang/0 hreflang=/1
    lang/0 lang=/1 lang_without_inherit/0 length/0 length=/1 rel/0 rel=/1 title/0 title=/1 type/0 type=/1'
  declare_private_methods 'maker_target/1'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::Feed::Logo < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::URIContentModel
  include ::RSS::Atom::ContentModel
  extend ::RSS::Atom::ContentModel::ClassMethods
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 content/0 content=/1 content_without_base/0 lang/0 lang=/1
    lang_without_inherit/0 maker_target/1'
  declare_private_methods 'setup_maker_element_writer/0'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::Feed::Rights < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::TextConstruct
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 content/0 content=/1 lang/0 lang=/1 lang_without_inherit/0
    type/0 type=/1'
  class << self
    declare_methods 'need_parent?/0 required_uri/0 xml_getter/0 xml_setter/0'
  end
end
class RSS::Atom::Feed::Subtitle < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::TextConstruct
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 content/0 content=/1 lang/0 lang=/1 lang_without_inherit/0
    type/0 type=/1'
  class << self
    declare_methods 'need_parent?/0 required_uri/0 xml_getter/0 xml_setter/0'
  end
end
class RSS::Atom::Feed::Title < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::TextConstruct
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 content/0 content=/1 lang/0 lang=/1 lang_without_inherit/0
    type/0 type=/1'
  class << self
    declare_methods 'need_parent?/0 required_uri/0 xml_getter/0 xml_setter/0'
  end
end
class RSS::Atom::Feed::Updated < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::DateConstruct
  include ::RSS::Atom::ContentModel
  extend ::RSS::Atom::ContentModel::ClassMethods
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 content/0 content=/1 lang/0 lang=/1 lang_without_inherit/0'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
module RSS::Atom::PersonConstruct
  declare_methods 'maker_target/1'
  class << self
    declare_methods 'append_features/1'
  end
end
class RSS::Atom::PersonConstruct::Email < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::ContentModel
  extend ::RSS::Atom::ContentModel::ClassMethods
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 content/0 content=/1 lang/0 lang=/1 lang_without_inherit/0'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::PersonConstruct::Name < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::ContentModel
  extend ::RSS::Atom::ContentModel::ClassMethods
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 content/0 content=/1 lang/0 lang=/1 lang_without_inherit/0'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
class RSS::Atom::PersonConstruct::Uri < RSS::Element
  include ::RSS::Atom::CommonModel
  include ::RSS::Atom::URIContentModel
  include ::RSS::Atom::ContentModel
  extend ::RSS::Atom::ContentModel::ClassMethods
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'base/0 base=/1 base_without_inherit/0 content/0 content=/1 content_without_base/0 lang/0 lang=/1
    lang_without_inherit/0'
  class << self
    declare_methods 'need_parent?/0 required_uri/0'
  end
end
module RSS::Atom::TextConstruct
  declare_methods 'atom_validate/3 have_xml_content?/0 xhtml/0 xhtml=/1'
  declare_private_methods 'maker_target/1 setup_maker_attributes/1'
  class << self
    declare_methods 'append_features/1'
  end
end
module RSS::Atom::URIContentModel
  class << self
    declare_methods 'append_features/1'
  end
end
module RSS::BaseDublinCoreModel
  declare_methods 'append_features/1'
end
class RSS::BaseListener
  extend ::RSS::Utils
  declare_private_methods 'start_author/4 start_block/4 start_comments/4 start_copyright/4 start_department/4
    start_description/4 start_docs/4 start_email/4 start_encoded/4 start_episode/4 start_episodeType/4
    start_explicit/4 start_generator/4 start_height/4 start_hit_parade/4 start_keywords/4 start_language/4
    start_lastBuildDate/4 start_link/4 start_managingEditor/4 start_name/4 start_new-feed-url/4 start_pubDate/4
    start_rating/4 start_season/4 start_section/4 start_subtitle/4 start_summary/4 start_title/4 start_ttl/4
    start_type/4 start_updateBase/4 start_updateFrequency/4 start_updatePeriod/4 start_url/4 start_webMaster/4
    start_width/4'
  class << self
    declare_methods 'available_tags/1 class_name/2 getter/2 install_class_name/3 install_get_text_element/3
      raise_for_undefined_entity?/0 register_uri/2 setter/2 uri_registered?/2'
    declare_private_methods 'def_get_text_element/4 install_accessor_base/3'
  end
end
module RSS::BaseModel
  include ::RSS::Utils
  declare_methods 'install_date_element/3..6 install_have_attribute_element/3..5 install_have_child_element/3..5
    install_have_children_element/3..5 install_text_element/3..6'
  declare_private_methods 'boolean_writer/1..2 content_writer/1..2 convert_attr_reader csv_attr_reader
    csv_integer_writer/1..2 csv_writer/1..2 date_writer/2..3 def_children_accessor/2
    explicit_clean_other_attr_reader explicit_clean_other_writer/1..2 inherit_convert_attr_reader
    install_element/1..2 integer_writer/1..2 itunes_episode_type_writer/1..2 itunes_episode_writer/1..2
    positive_integer_writer/1..2 text_type_writer/1..2 uri_convert_attr_reader yes_other_attr_reader
    yes_other_writer/1..2'
end
class RSS::BaseParser
  declare_methods 'do_validate/0 do_validate=/1 ignore_unknown_element/0 ignore_unknown_element=/1 parse/0 rss/0'
  declare_private_methods 'initialize/1'
  class << self
    declare_methods 'raise_for_undefined_entity?/0'
  end
end
module RSS::BaseTrackBackModel
  var_type :ELEMENTS, '::Array<::String>'
  declare_methods 'append_features/1'
end
module RSS::ContentModel
  extend ::RSS::BaseModel
  var_type :ELEMENTS, '::Array<::String>'
  class << self
    declare_methods 'append_features/1'
  end
end
class RSS::Error < StandardError; end
class RSS::ConversionError < RSS::Error
  declare_methods 'from/0 string/0 to/0'
  declare_private_methods 'initialize/3'
end
class RSS::Converter
  include ::RSS::Utils
  declare_methods 'convert/1 def_convert/0..1 def_else_enc/2 def_iconv_convert/2..3 def_same_enc/0
    def_to_euc_jp_from_iso_2022_jp/0 def_to_euc_jp_from_shift_jis/0 def_to_euc_jp_from_utf_8/0
    def_to_iso_2022_jp_from_euc_jp/0 def_to_iso_8859_1_from_utf_8/0 def_to_shift_jis_from_euc_jp/0
    def_to_shift_jis_from_utf_8/0 def_to_utf_8_from_euc_jp/0 def_to_utf_8_from_iso_8859_1/0
    def_to_utf_8_from_shift_jis/0 def_uconv_convert_if_can/4'
  declare_private_methods 'initialize/1..2'
end
module RSS::DublinCoreModel
  extend ::RSS::BaseModel
  extend ::RSS::BaseDublinCoreModel
  var_type :DATE_ELEMENTS, '::Hash<::String, ::String>'
  var_type :ELEMENTS, '::Array<::String>'
  var_type :ELEMENT_NAME_INFOS, '::Array<%dyn>'
  var_type :TEXT_ELEMENTS, '::Hash<::String, %dyn>'
end
class RSS::DublinCoreModel::DublinCoreContributor < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::DublinCoreModel::DublinCoreCoverage < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::DublinCoreModel::DublinCoreCreator < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::DublinCoreModel::DublinCoreDate < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::DublinCoreModel::DublinCoreDescription < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::DublinCoreModel::DublinCoreFormat < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::DublinCoreModel::DublinCoreIdentifier < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::DublinCoreModel::DublinCoreLanguage < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::DublinCoreModel::DublinCorePublisher < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::DublinCoreModel::DublinCoreRelation < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::DublinCoreModel::DublinCoreRights < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::DublinCoreModel::DublinCoreSource < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::DublinCoreModel::DublinCoreSubject < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::DublinCoreModel::DublinCoreTitle < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::DublinCoreModel::DublinCoreType < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 maker_target/1 setup_maker_attributes/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
module RSS::ITunesBaseModel
  extend ::RSS::ITunesModelUtils
  var_type :ELEMENTS, '::Array<::String>'
  var_type :ELEMENT_INFOS, '::Array<%dyn>'
end
module RSS::ITunesChannelModel
  include ::RSS::ITunesBaseModel
  extend ::RSS::BaseModel
  extend ::RSS::ITunesModelUtils
  var_type :ELEMENTS, '::Array<::String>'
  var_type :ELEMENT_INFOS, '::Array<%dyn>'
  class << self
    declare_methods 'append_features/1'
  end
end
class RSS::ITunesChannelModel::ITunesCategory < RSS::Element
  include ::RSS::RSS09
  ITunesCategory = ::RSS::ITunesChannelModel::ITunesCategory
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  declare_methods 'full_name/0 itunes_categories/0 itunes_category itunes_category= set_itunes_category text/0
    text=/1'
  declare_private_methods 'initialize itunes_category_elements/0..2 maker_target/1 setup_maker_attributes/1
    setup_maker_elements/1'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::ITunesChannelModel::ITunesImage < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'full_name/0 href/0 href=/1'
  declare_private_methods 'initialize maker_target/1 setup_maker_attributes/1'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::ITunesChannelModel::ITunesOwner < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'full_name/0 itunes_email/0 itunes_email=/1 itunes_name/0 itunes_name=/1'
  declare_private_methods 'initialize itunes_email_element/0..2 itunes_name_element/0..2 maker_target/1
    setup_maker_element/1'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
module RSS::ITunesItemModel
  include ::RSS::ITunesBaseModel
  extend ::RSS::BaseModel
  extend ::RSS::ITunesModelUtils
  var_type :ELEMENT_INFOS, '::Array<%dyn>'
  class << self
    declare_methods 'append_features/1'
  end
end
class RSS::ITunesItemModel::ITunesDuration < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 hour/0 hour=/1 minute/0 minute=/1 second/0 second=/1 value/0
    value=/1'
  declare_private_methods 'initialize maker_target/1 setup_maker_element/1 update_content/0'
  class << self
    declare_methods 'construct/3 parse/1..2 required_prefix/0 required_uri/0'
    declare_private_methods 'seconds_to_components/1'
  end
end
class RSS::ITunesItemModel::ITunesImage < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'full_name/0 href/0 href=/1'
  declare_private_methods 'initialize maker_target/1 setup_maker_attributes/1'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
module RSS::ITunesModelUtils
  include ::RSS::Utils
  declare_methods 'def_class_accessor/3.. def_element_class_accessor/4..5 def_elements_class_accessor/5..6'
end
module RSS::ImageFaviconModel
  include ::RSS::ImageModelUtils
  extend ::RSS::BaseModel
  class << self
    declare_methods 'append_features/1'
  end
end
class RSS::ImageFaviconModel::ImageFavicon < RSS::Element
  include ::RSS::RSS10
  include ::RSS::DublinCoreModel
  var_type %i[AVAILABLE_SIZES NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  declare_methods 'about/0 about=/1 date/0 date=/1 dc_contributor/0 dc_contributor=/1 dc_contributors/0
    dc_coverage/0 dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0 dc_date=/1
    dc_dates/0 dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0
    dc_identifier/0 dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0
    dc_publisher=/1 dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1
    dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0
    dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 full_name/0 image_size/0 image_size=/1
    set_dc_contributor/1 set_dc_coverage/1 set_dc_creator/1 set_dc_date/1 set_dc_description/1 set_dc_format/1
    set_dc_identifier/1 set_dc_language/1 set_dc_publisher/1 set_dc_relation/1 set_dc_rights/1 set_dc_source/1
    set_dc_subject/1 set_dc_title/1 set_dc_type/1 size/0 size=/1'
  declare_private_methods 'dc_contributor_elements/0..2 dc_coverage_elements/0..2 dc_creator_elements/0..2
    dc_date_elements/0..2 dc_description_elements/0..2 dc_format_elements/0..2 dc_identifier_elements/0..2
    dc_language_elements/0..2 dc_publisher_elements/0..2 dc_relation_elements/0..2 dc_rights_elements/0..2
    dc_source_elements/0..2 dc_subject_elements/0..2 dc_title_elements/0..2 dc_type_elements/0..2 initialize
    maker_target/1 set_size/1 setup_maker_attributes/1'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
module RSS::ImageItemModel
  include ::RSS::ImageModelUtils
  extend ::RSS::BaseModel
  class << self
    declare_methods 'append_features/1'
  end
end
class RSS::ImageItemModel::ImageItem < RSS::Element
  include ::RSS::RSS10
  include ::RSS::DublinCoreModel
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  declare_methods 'about/0 about=/1 date/0 date=/1 dc_contributor/0 dc_contributor=/1 dc_contributors/0
    dc_coverage/0 dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0 dc_date=/1
    dc_dates/0 dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0
    dc_identifier/0 dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0
    dc_publisher=/1 dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1
    dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0
    dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 full_name/0 height/0 height=/1 image_height/0
    image_height=/1 image_width/0 image_width=/1 resource/0 resource=/1 set_dc_contributor/1 set_dc_coverage/1
    set_dc_creator/1 set_dc_date/1 set_dc_description/1 set_dc_format/1 set_dc_identifier/1 set_dc_language/1
    set_dc_publisher/1 set_dc_relation/1 set_dc_rights/1 set_dc_source/1 set_dc_subject/1 set_dc_title/1
    set_dc_type/1 width/0 width=/1'
  declare_private_methods 'dc_contributor_elements/0..2 dc_coverage_elements/0..2 dc_creator_elements/0..2
    dc_date_elements/0..2 dc_description_elements/0..2 dc_format_elements/0..2 dc_identifier_elements/0..2
    dc_language_elements/0..2 dc_publisher_elements/0..2 dc_relation_elements/0..2 dc_rights_elements/0..2
    dc_source_elements/0..2 dc_subject_elements/0..2 dc_title_elements/0..2 dc_type_elements/0..2
    image_height_element/0..2 image_width_element/0..2 initialize maker_target/1 setup_maker_attributes/1'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
module RSS::ImageModelUtils
  declare_methods 'validate_one_tag_name/3'
end
class RSS::InvalidRSSError < RSS::Error; end
module RSS::ListenerMixin
  var_type %i[CONTENT_PATTERN NAMESPLIT], '::Regexp'
  declare_methods 'do_validate/0 do_validate=/1 ignore_unknown_element/0 ignore_unknown_element=/1 instruction/2
    rss/0 tag_end/1 tag_start/2 text/1 xmldecl/3'
  declare_private_methods '_ns/2 check_ns/4..5 collect_attributes/5 initial_start_RDF/4 initial_start_entry/4
    initial_start_feed/4 initial_start_rss/4 initialize/0 known_class?/2 parse_pi_content/1 setup_next_element/3
    setup_next_element_in_unknown_element/0 split_name/1 start_else_element/4 start_get_text_element/4
    start_have_something_element/5'
end
module RSS::Maker
  var_type :MAKERS, '::Hash<::String, %dyn>'
  class << self
    declare_methods '[]/1 add_maker/3 make/1 makers/0 supported?/1 versions/0'
    declare_private_methods 'maker/1'
  end
end
module RSS::Maker::Atom; end
class RSS::Maker::Base
  extend ::RSS::Utils::InheritedReader
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'have_required_values?/0 maker/0 variable_is_set?/0'
  declare_private_methods '_set_default_values/0 current_element/1 initialize/1 initialize_variables/0
    not_set_required_variables/0 required_variables_are_set?/0 set_default_values/0 set_parent/2
    setup_other_elements/1..2 setup_values/1 variables/0'
  class << self
    declare_methods 'add_need_initialize_variable/1..2 add_other_element/1 def_array_element/1..3
      def_classed_element/1..3 def_classed_element_without_accessor/1..2 def_classed_elements/2..5
      def_csv_element/1..2 def_other_element/1 def_other_element_without_accessor/1 inherited/1 inherited_base/0
      need_initialize_variables/0 other_elements/0'
  end
end
class RSS::Maker::RSSBase < RSS::Maker::Base
  include ::RSS::Maker::TaxonomyTopicModel
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<%dyn>'
  var_type :OTHER_ELEMENTS, '::Array<::String>'
  declare_methods 'channel/0 encoding/0 encoding=/1 feed_version/0 image/0 items/0 make/0 rss_version/0 standalone/0
    standalone=/1 taxo_topic/0 taxo_topic=/1 taxo_topics/0 textinput/0 to_feed/0 version/0 version=/1
    xml_stylesheets/0'
  declare_private_methods 'initialize/1 make_channel/0 make_image/0 make_items/0 make_taxo_topics/0 make_textinput/0
    make_xml_stylesheets/0 setup_channel/1 setup_image/1 setup_items/1 setup_taxo_topics/2 setup_textinput/1
    setup_xml_stylesheets/1'
  class << self
    declare_methods 'make'
  end
end
class RSS::Maker::Atom::Entry < RSS::Maker::RSSBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_private_methods 'initialize/0..1 make_feed/0 setup_elements/1'
end
class RSS::Maker::ChannelBase < RSS::Maker::Base
  include ::RSS::Maker::SetupDefaultDate
  include ::RSS::Maker::DublinCoreModel
  include ::RSS::Maker::SyndicationModel
  include ::RSS::Maker::TaxonomyTopicsModel
  include ::RSS::Maker::ImageFaviconModel
  include ::RSS::Maker::ITunesChannelModel
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<%dyn>'
  var_type :OTHER_ELEMENTS, '::Array<::String>'
  declare_methods 'about/0 about=/1 author/0 author=/1 authors/0 categories/0 cloud/0 contributor/0 contributor=/1
    contributors/0 copyright/0 copyright=/1 date/0 date=/1 dc_contributor/0 dc_contributor=/1 dc_contributors/0
    dc_coverage/0 dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0 dc_date=/1
    dc_dates/0 dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0
    dc_identifier/0 dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0
    dc_publisher=/1 dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1
    dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0
    dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 description/0 description=/1 docs/0 docs=/1
    generator/0 generator=/1 icon/0 icon=/1 id/0 id=/1 image_favicon/0 itunes_author/0 itunes_author=/1
    itunes_block/0 itunes_block=/1 itunes_block?/0 itunes_categories/0 itunes_category/0 itunes_category=/1
    itunes_explicit/0 itunes_explicit=/1 itunes_explicit?/0 itunes_image/0 itunes_image=/1 itunes_keywords/0
    itunes_keywords=/1 itunes_new_feed_url/0 itunes_new_feed_url=/1 itunes_owner/0 itunes_subtitle/0
    itunes_subtitle=/1 itunes_summary/0 itunes_summary=/1 itunes_title/0 itunes_title=/1 itunes_type/0
    itunes_type=/1 language/0 language=/1 lastBuildDate/0 lastBuildDate=/1 link/0 link=/1 links/0 logo/0 logo=/1
    managingEditor/0 managingEditor=/1 new_dc_contributor/0..1 new_dc_coverage/0..1 new_dc_creator/0..1
    new_dc_date/0..1 new_dc_description/0..1 new_dc_format/0..1 new_dc_identifier/0..1 new_dc_language/0..1
    new_dc_publisher/0..1 new_dc_relation/0..1 new_dc_rights/0..1 new_dc_source/0..1 new_dc_subject/0..1
    new_dc_title/0..1 new_dc_type/0..1 new_itunes_category/0..1 pubDate/0 pubDate=/1 rating/0 rating=/1 rights/0
    rights=/1 setup_itunes_author/2 setup_itunes_block/2 setup_itunes_explicit/2 setup_itunes_keywords/2
    setup_itunes_new_feed_url/2 setup_itunes_subtitle/2 setup_itunes_summary/2 setup_itunes_title/2
    setup_itunes_type/2 setup_sy_updateBase/2 setup_sy_updateFrequency/2 setup_sy_updatePeriod/2 skipDays/0
    skipHours/0 subtitle/0 subtitle=/1 sy_updateBase/0 sy_updateBase=/1 sy_updateFrequency/0 sy_updateFrequency=/1
    sy_updatePeriod/0 sy_updatePeriod=/1 taxo_topics/0 title/0 title=/1 ttl/0 ttl=/1 updated/0 updated=/1
    webMaster/0 webMaster=/1'
  declare_private_methods 'make_authors/0 make_categories/0 make_cloud/0 make_contributors/0 make_copyright/0
    make_dc_contributors/0 make_dc_coverages/0 make_dc_creators/0 make_dc_dates/0 make_dc_descriptions/0
    make_dc_formats/0 make_dc_identifiers/0 make_dc_languages/0 make_dc_publishers/0 make_dc_relations/0
    make_dc_rights_list/0 make_dc_sources/0 make_dc_subjects/0 make_dc_titles/0 make_dc_types/0 make_description/0
    make_generator/0 make_image_favicon/0 make_itunes_categories/0 make_itunes_image/0 make_itunes_owner/0
    make_links/0 make_skipDays/0 make_skipHours/0 make_taxo_topics/0 make_title/0 setup_authors/2 setup_categories/2
    setup_cloud/2 setup_contributors/2 setup_copyright/2 setup_dc_contributors/2 setup_dc_coverages/2
    setup_dc_creators/2 setup_dc_dates/2 setup_dc_descriptions/2 setup_dc_formats/2 setup_dc_identifiers/2
    setup_dc_languages/2 setup_dc_publishers/2 setup_dc_relations/2 setup_dc_rights_list/2 setup_dc_sources/2
    setup_dc_subjects/2 setup_dc_titles/2 setup_dc_types/2 setup_description/2 setup_generator/2
    setup_image_favicon/2 setup_itunes_categories/2 setup_itunes_image/2 setup_itunes_owner/2 setup_links/2
    setup_skipDays/2 setup_skipHours/2 setup_taxo_topics/2 setup_title/2'
end
class RSS::Maker::Atom::Entry::Channel < RSS::Maker::ChannelBase
  Authors = ::RSS::Maker::Atom::Feed::Channel::Authors
  Categories = ::RSS::Maker::Atom::Feed::Channel::Categories
  Contributors = ::RSS::Maker::Atom::Feed::Channel::Contributors
  Copyright = ::RSS::Maker::Atom::Feed::Channel::Copyright
  Links = ::RSS::Maker::Atom::Feed::Channel::Links
  Title = ::RSS::Maker::Atom::Feed::Channel::Title
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ChannelBase::CloudBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'domain/0 domain=/1 path/0 path=/1 port/0 port=/1 protocol/0 protocol=/1 registerProcedure/0
    registerProcedure=/1'
end
class RSS::Maker::Atom::Entry::Channel::Cloud < RSS::Maker::ChannelBase::CloudBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ChannelBase::DescriptionBase < RSS::Maker::Base
  include ::RSS::Maker::AtomTextConstructBase
  include ::RSS::Maker::AtomTextConstructBase::EnsureXMLContent
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 type/0 type=/1 xhtml/0 xml_content/0'
end
class RSS::Maker::Atom::Entry::Channel::Description < RSS::Maker::ChannelBase::DescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
module RSS::Maker::DublinCoreModel
  class << self
    declare_methods 'append_features/1 install_dublin_core/1'
  end
end
class RSS::Maker::DublinCoreModel::DublinCoreContributorsBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  ContributorBase = ::RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_contributor/0 pop push replace/1 shift
    size to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::Atom::Entry::Channel::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  CoverageBase = ::RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_coverage/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::Atom::Entry::Channel::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  CreatorBase = ::RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_creator/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::Atom::Entry::Channel::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreDatesBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  DateBase = ::RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_date/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::Atom::Entry::Channel::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  DescriptionBase = ::RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_description/0 pop push replace/1 shift
    size to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::Atom::Entry::Channel::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreFormatsBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  FormatBase = ::RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_format/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::Atom::Entry::Channel::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  IdentifierBase = ::RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_identifier/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::Atom::Entry::Channel::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  LanguageBase = ::RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_language/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::Atom::Entry::Channel::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCorePublishersBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  PublisherBase = ::RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_publisher/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::Atom::Entry::Channel::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreRelationsBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  RelationBase = ::RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_relation/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::Atom::Entry::Channel::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreRightsListBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  RightsBase = ::RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_rights/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::Atom::Entry::Channel::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreSourcesBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  SourceBase = ::RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_source/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::Atom::Entry::Channel::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  SubjectBase = ::RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_subject/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::Atom::Entry::Channel::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreTitlesBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  TitleBase = ::RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_title/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::Atom::Entry::Channel::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreTypesBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  TypeBase = ::RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_type/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::Atom::Entry::Channel::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Channel::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ChannelBase::GeneratorBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 uri/0 uri=/1 version/0 version=/1'
end
class RSS::Maker::Atom::Entry::Channel::Generator < RSS::Maker::ChannelBase::GeneratorBase
  include ::RSS::Maker::AtomGenerator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  class << self
    declare_methods 'not_set_name/0'
  end
end
module RSS::Maker::ImageFaviconModel
  class << self
    declare_methods 'append_features/1 install_image_favicon/1'
  end
end
class RSS::Maker::ImageFaviconModel::ImageFaviconBase < RSS::Maker::Base
  include ::RSS::Maker::DublinCoreModel
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<%dyn>'
  var_type :OTHER_ELEMENTS, '::Array<::String>'
  declare_methods 'about/0 about=/1 dc_contributor/0 dc_contributor=/1 dc_contributors/0 dc_coverage/0
    dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0 dc_date=/1 dc_dates/0
    dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0 dc_identifier/0
    dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0 dc_publisher=/1
    dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1 dc_rights_list/0
    dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0 dc_title/0
    dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 have_required_values?/0 image_size/0 image_size=/1
    new_dc_contributor/0..1 new_dc_coverage/0..1 new_dc_creator/0..1 new_dc_date/0..1 new_dc_description/0..1
    new_dc_format/0..1 new_dc_identifier/0..1 new_dc_language/0..1 new_dc_publisher/0..1 new_dc_relation/0..1
    new_dc_rights/0..1 new_dc_source/0..1 new_dc_subject/0..1 new_dc_title/0..1 new_dc_type/0..1 size/0 size=/1
    to_feed/2'
  declare_private_methods 'make_dc_contributors/0 make_dc_coverages/0 make_dc_creators/0 make_dc_dates/0
    make_dc_descriptions/0 make_dc_formats/0 make_dc_identifiers/0 make_dc_languages/0 make_dc_publishers/0
    make_dc_relations/0 make_dc_rights_list/0 make_dc_sources/0 make_dc_subjects/0 make_dc_titles/0 make_dc_types/0
    setup_dc_contributors/2 setup_dc_coverages/2 setup_dc_creators/2 setup_dc_dates/2 setup_dc_descriptions/2
    setup_dc_formats/2 setup_dc_identifiers/2 setup_dc_languages/2 setup_dc_publishers/2 setup_dc_relations/2
    setup_dc_rights_list/2 setup_dc_sources/2 setup_dc_subjects/2 setup_dc_titles/2 setup_dc_types/2'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon < RSS::Maker::ImageFaviconModel::ImageFaviconBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ChannelBase::SkipDaysBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_day/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::SkipDays < RSS::Maker::ChannelBase::SkipDaysBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ChannelBase::SkipDaysBase::DayBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1'
end
class RSS::Maker::Atom::Entry::Channel::SkipDays::Day < RSS::Maker::ChannelBase::SkipDaysBase::DayBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ChannelBase::SkipHoursBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_hour/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::SkipHours < RSS::Maker::ChannelBase::SkipHoursBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ChannelBase::SkipHoursBase::HourBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1'
end
class RSS::Maker::Atom::Entry::Channel::SkipHours::Hour < RSS::Maker::ChannelBase::SkipHoursBase::HourBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
module RSS::Maker::TaxonomyTopicsModel
  class << self
    declare_methods 'append_features/1 install_taxo_topics/1'
  end
end
class RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 pop push replace/1 resources/0 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Channel::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::ImageBase < RSS::Maker::Base
  include ::RSS::Maker::DublinCoreModel
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<%dyn>'
  var_type :OTHER_ELEMENTS, '::Array<::String>'
  declare_methods 'dc_contributor/0 dc_contributor=/1 dc_contributors/0 dc_coverage/0 dc_coverage=/1 dc_coverages/0
    dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0 dc_date=/1 dc_dates/0 dc_description/0 dc_description=/1
    dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0 dc_identifier/0 dc_identifier=/1 dc_identifiers/0
    dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0 dc_publisher=/1 dc_publishers/0 dc_relation/0
    dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1 dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1
    dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0 dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1
    dc_types/0 description/0 description=/1 height/0 height=/1 link/0 new_dc_contributor/0..1 new_dc_coverage/0..1
    new_dc_creator/0..1 new_dc_date/0..1 new_dc_description/0..1 new_dc_format/0..1 new_dc_identifier/0..1
    new_dc_language/0..1 new_dc_publisher/0..1 new_dc_relation/0..1 new_dc_rights/0..1 new_dc_source/0..1
    new_dc_subject/0..1 new_dc_title/0..1 new_dc_type/0..1 title/0 title=/1 url/0 url=/1 width/0 width=/1'
  declare_private_methods 'make_dc_contributors/0 make_dc_coverages/0 make_dc_creators/0 make_dc_dates/0
    make_dc_descriptions/0 make_dc_formats/0 make_dc_identifiers/0 make_dc_languages/0 make_dc_publishers/0
    make_dc_relations/0 make_dc_rights_list/0 make_dc_sources/0 make_dc_subjects/0 make_dc_titles/0 make_dc_types/0
    setup_dc_contributors/2 setup_dc_coverages/2 setup_dc_creators/2 setup_dc_dates/2 setup_dc_descriptions/2
    setup_dc_formats/2 setup_dc_identifiers/2 setup_dc_languages/2 setup_dc_publishers/2 setup_dc_relations/2
    setup_dc_rights_list/2 setup_dc_sources/2 setup_dc_subjects/2 setup_dc_titles/2 setup_dc_types/2'
end
class RSS::Maker::Atom::Entry::Image < RSS::Maker::ImageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::Atom::Entry::Image::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::Atom::Entry::Image::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::Atom::Entry::Image::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::Atom::Entry::Image::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::Atom::Entry::Image::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::Atom::Entry::Image::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::Atom::Entry::Image::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::Atom::Entry::Image::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::Atom::Entry::Image::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::Atom::Entry::Image::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::Atom::Entry::Image::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::Atom::Entry::Image::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::Atom::Entry::Image::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::Atom::Entry::Image::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::Atom::Entry::Image::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Image::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ItemsBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear do_sort/0 do_sort=/1 each empty? first last max_size/0 max_size=/1 new_child/0
    new_item/0 normalize/0 pop push replace/1 shift size to_feed unshift'
  declare_private_methods 'initialize/1 sort_if_need/0'
end
class RSS::Maker::Atom::Entry::Items < RSS::Maker::ItemsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/1'
end
class RSS::Maker::ItemsBase::ItemBase < RSS::Maker::Base
  include ::RSS::Maker::SetupDefaultDate
  include ::RSS::Maker::ContentModel
  include ::RSS::Maker::DublinCoreModel
  include ::RSS::Maker::SlashModel
  include ::RSS::Maker::TaxonomyTopicsModel
  include ::RSS::Maker::TrackBackModel
  include ::RSS::Maker::ImageItemModel
  include ::RSS::Maker::ITunesItemModel
  AuthorsBase = ::RSS::Maker::ChannelBase::AuthorsBase
  CategoriesBase = ::RSS::Maker::ChannelBase::CategoriesBase
  ContributorsBase = ::RSS::Maker::ChannelBase::ContributorsBase
  LinksBase = ::RSS::Maker::ChannelBase::LinksBase
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<%dyn>'
  var_type :OTHER_ELEMENTS, '::Array<::String>'
  declare_methods '<=>/1 author/0 author=/1 authors/0 categories/0 comments/0 comments=/1 content/0
    content_encoded/0 content_encoded=/1 contributor/0 contributor=/1 contributors/0 date/0 date=/1 dc_contributor/0
    dc_contributor=/1 dc_contributors/0 dc_coverage/0 dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1
    dc_creators/0 dc_date/0 dc_date=/1 dc_dates/0 dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0
    dc_format=/1 dc_formats/0 dc_identifier/0 dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1
    dc_languages/0 dc_publisher/0 dc_publisher=/1 dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0
    dc_rights/0 dc_rights=/1 dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0
    dc_subject=/1 dc_subjects/0 dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 description/0
    description=/1 enclosure/0 guid/0 id/0 id=/1 image_item/0 itunes_author/0 itunes_author=/1 itunes_block/0
    itunes_block=/1 itunes_block?/0 itunes_duration/0 itunes_duration=/1 itunes_email/0 itunes_email=/1
    itunes_episode/0 itunes_episode=/1 itunes_episodeType/0 itunes_episodeType=/1 itunes_explicit/0
    itunes_explicit=/1 itunes_explicit?/0 itunes_image/0 itunes_image=/1 itunes_keywords/0 itunes_keywords=/1
    itunes_name/0 itunes_name=/1 itunes_season/0 itunes_season=/1 itunes_subtitle/0 itunes_subtitle=/1
    itunes_summary/0 itunes_summary=/1 itunes_title/0 itunes_title=/1 link/0 link=/1 links/0 new_dc_contributor/0..1
    new_dc_coverage/0..1 new_dc_creator/0..1 new_dc_date/0..1 new_dc_description/0..1 new_dc_format/0..1
    new_dc_identifier/0..1 new_dc_language/0..1 new_dc_publisher/0..1 new_dc_relation/0..1 new_dc_rights/0..1
    new_dc_source/0..1 new_dc_subject/0..1 new_dc_title/0..1 new_dc_type/0..1 pubDate/0 pubDate=/1 published/0
    published=/1 rights/0 rights=/1 setup_content_encoded/2 setup_itunes_author/2 setup_itunes_block/2
    setup_itunes_email/2 setup_itunes_episode/2 setup_itunes_episodeType/2 setup_itunes_explicit/2
    setup_itunes_keywords/2 setup_itunes_name/2 setup_itunes_season/2 setup_itunes_subtitle/2 setup_itunes_summary/2
    setup_itunes_title/2 setup_slash_comments/2 setup_slash_department/2 setup_slash_hit_parade/2
    setup_slash_section/2 setup_trackback_ping/2 slash_comments/0 slash_comments=/1 slash_department/0
    slash_department=/1 slash_hit_parade/0 slash_hit_parade=/1 slash_hit_parades/0 slash_hit_parades=/1
    slash_section/0 slash_section=/1 source/0 summary/0 summary=/1 taxo_topics/0 title/0 title=/1 trackback_about/0
    trackback_about=/1 trackback_abouts/0 trackback_ping/0 trackback_ping=/1 updated/0 updated=/1'
  declare_private_methods 'make_authors/0 make_categories/0 make_content/0 make_contributors/0
    make_dc_contributors/0 make_dc_coverages/0 make_dc_creators/0 make_dc_dates/0 make_dc_descriptions/0
    make_dc_formats/0 make_dc_identifiers/0 make_dc_languages/0 make_dc_publishers/0 make_dc_relations/0
    make_dc_rights_list/0 make_dc_sources/0 make_dc_subjects/0 make_dc_titles/0 make_dc_types/0 make_description/0
    make_enclosure/0 make_guid/0 make_image_item/0 make_itunes_duration/0 make_itunes_image/0 make_links/0
    make_rights/0 make_source/0 make_taxo_topics/0 make_title/0 make_trackback_abouts/0 setup_authors/2
    setup_categories/2 setup_content/2 setup_contributors/2 setup_dc_contributors/2 setup_dc_coverages/2
    setup_dc_creators/2 setup_dc_dates/2 setup_dc_descriptions/2 setup_dc_formats/2 setup_dc_identifiers/2
    setup_dc_languages/2 setup_dc_publishers/2 setup_dc_relations/2 setup_dc_rights_list/2 setup_dc_sources/2
    setup_dc_subjects/2 setup_dc_titles/2 setup_dc_types/2 setup_description/2 setup_enclosure/2 setup_guid/2
    setup_image_item/2 setup_itunes_duration/2 setup_itunes_image/2 setup_links/2 setup_rights/2 setup_source/2
    setup_taxo_topics/2 setup_title/2 setup_trackback_abouts/2'
end
class RSS::Maker::Atom::Entry::Items::Item < RSS::Maker::ItemsBase::ItemBase
  Authors = ::RSS::Maker::Atom::Feed::Items::Item::Authors
  Categories = ::RSS::Maker::Atom::Feed::Items::Item::Categories
  Content = ::RSS::Maker::Atom::Feed::Items::Item::Content
  Contributors = ::RSS::Maker::Atom::Feed::Items::Item::Contributors
  Description = ::RSS::Maker::Atom::Feed::Items::Item::Description
  Enclosure = ::RSS::Maker::Atom::Feed::Items::Item::Enclosure
  Guid = ::RSS::Maker::Atom::Feed::Items::Item::Guid
  Links = ::RSS::Maker::Atom::Feed::Items::Item::Links
  Rights = ::RSS::Maker::Atom::Feed::Items::Item::Rights
  Source = ::RSS::Maker::Atom::Feed::Items::Item::Source
  Title = ::RSS::Maker::Atom::Feed::Items::Item::Title
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/1'
  declare_private_methods '_set_default_values/0 not_set_required_variables/0 required_variable_names/0
    variable_is_set?/0 variables/0'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::Atom::Entry::Items::Item::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::Atom::Entry::Items::Item::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::Atom::Entry::Items::Item::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::Atom::Entry::Items::Item::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::Atom::Entry::Items::Item::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::Atom::Entry::Items::Item::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::Atom::Entry::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::Atom::Entry::Items::Item::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::Atom::Entry::Items::Item::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::Atom::Entry::Items::Item::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::Atom::Entry::Items::Item::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::Atom::Entry::Items::Item::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::Atom::Entry::Items::Item::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::Atom::Entry::Items::Item::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::Atom::Entry::Items::Item::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
module RSS::Maker::ImageItemModel
  class << self
    declare_methods 'append_features/1 install_image_item/1'
  end
end
class RSS::Maker::ImageItemModel::ImageItemBase < RSS::Maker::Base
  include ::RSS::Maker::DublinCoreModel
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<%dyn>'
  var_type :OTHER_ELEMENTS, '::Array<::String>'
  declare_methods 'about/0 about=/1 dc_contributor/0 dc_contributor=/1 dc_contributors/0 dc_coverage/0
    dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0 dc_date=/1 dc_dates/0
    dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0 dc_identifier/0
    dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0 dc_publisher=/1
    dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1 dc_rights_list/0
    dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0 dc_title/0
    dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 have_required_values?/0 height/0 height=/1
    image_height/0 image_height=/1 image_width/0 image_width=/1 new_dc_contributor/0..1 new_dc_coverage/0..1
    new_dc_creator/0..1 new_dc_date/0..1 new_dc_description/0..1 new_dc_format/0..1 new_dc_identifier/0..1
    new_dc_language/0..1 new_dc_publisher/0..1 new_dc_relation/0..1 new_dc_rights/0..1 new_dc_source/0..1
    new_dc_subject/0..1 new_dc_title/0..1 new_dc_type/0..1 resource/0 resource=/1 to_feed/2 width/0 width=/1'
  declare_private_methods 'make_dc_contributors/0 make_dc_coverages/0 make_dc_creators/0 make_dc_dates/0
    make_dc_descriptions/0 make_dc_formats/0 make_dc_identifiers/0 make_dc_languages/0 make_dc_publishers/0
    make_dc_relations/0 make_dc_rights_list/0 make_dc_sources/0 make_dc_subjects/0 make_dc_titles/0 make_dc_types/0
    setup_dc_contributors/2 setup_dc_coverages/2 setup_dc_creators/2 setup_dc_dates/2 setup_dc_descriptions/2
    setup_dc_formats/2 setup_dc_identifiers/2 setup_dc_languages/2 setup_dc_publishers/2 setup_dc_relations/2
    setup_dc_rights_list/2 setup_dc_sources/2 setup_dc_subjects/2 setup_dc_titles/2 setup_dc_types/2'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem < RSS::Maker::ImageItemModel::ImageItemBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Items::Item::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
module RSS::Maker::TrackBackModel
  class << self
    declare_methods 'append_features/1'
  end
end
class RSS::Maker::TrackBackModel::TrackBackAboutsBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_about/0 new_child/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Entry::Items::Item::TrackBackAbouts < RSS::Maker::TrackBackModel::TrackBackAboutsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::TrackBackModel::TrackBackAboutsBase::TrackBackAboutBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 have_required_values?/0 resource/0 resource=/1 to_feed/2 value/0 value=/1'
end
class RSS::Maker::Atom::Entry::Items::Item::TrackBackAbouts::TrackBackAbout < RSS::Maker::TrackBackModel::TrackBackAboutsBase::TrackBackAboutBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
module RSS::Maker::TaxonomyTopicModel
  class << self
    declare_methods 'append_features/1 install_taxo_topic/1'
  end
end
class RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_taxo_topic/0 new_topic/0 pop push
    replace/1 shift size to_feed unshift'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase::TaxonomyTopicBase < RSS::Maker::Base
  include ::RSS::Maker::DublinCoreModel
  include ::RSS::Maker::TaxonomyTopicsModel
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<%dyn>'
  var_type :OTHER_ELEMENTS, '::Array<::String>'
  declare_methods 'dc_contributor/0 dc_contributor=/1 dc_contributors/0 dc_coverage/0 dc_coverage=/1 dc_coverages/0
    dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0 dc_date=/1 dc_dates/0 dc_description/0 dc_description=/1
    dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0 dc_identifier/0 dc_identifier=/1 dc_identifiers/0
    dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0 dc_publisher=/1 dc_publishers/0 dc_relation/0
    dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1 dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1
    dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0 dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1
    dc_types/0 have_required_values?/0 new_dc_contributor/0..1 new_dc_coverage/0..1 new_dc_creator/0..1
    new_dc_date/0..1 new_dc_description/0..1 new_dc_format/0..1 new_dc_identifier/0..1 new_dc_language/0..1
    new_dc_publisher/0..1 new_dc_relation/0..1 new_dc_rights/0..1 new_dc_source/0..1 new_dc_subject/0..1
    new_dc_title/0..1 new_dc_type/0..1 taxo_link/0 taxo_link=/1 taxo_topics/0 value/0 value=/1'
  declare_private_methods 'make_dc_contributors/0 make_dc_coverages/0 make_dc_creators/0 make_dc_dates/0
    make_dc_descriptions/0 make_dc_formats/0 make_dc_identifiers/0 make_dc_languages/0 make_dc_publishers/0
    make_dc_relations/0 make_dc_rights_list/0 make_dc_sources/0 make_dc_subjects/0 make_dc_titles/0 make_dc_types/0
    make_taxo_topics/0 setup_dc_contributors/2 setup_dc_coverages/2 setup_dc_creators/2 setup_dc_dates/2
    setup_dc_descriptions/2 setup_dc_formats/2 setup_dc_identifiers/2 setup_dc_languages/2 setup_dc_publishers/2
    setup_dc_relations/2 setup_dc_rights_list/2 setup_dc_sources/2 setup_dc_subjects/2 setup_dc_titles/2
    setup_dc_types/2 setup_taxo_topics/2'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase::TaxonomyTopicBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::TaxonomyTopics::TaxonomyTopic::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::TextinputBase < RSS::Maker::Base
  include ::RSS::Maker::DublinCoreModel
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<%dyn>'
  var_type :OTHER_ELEMENTS, '::Array<::String>'
  declare_methods 'dc_contributor/0 dc_contributor=/1 dc_contributors/0 dc_coverage/0 dc_coverage=/1 dc_coverages/0
    dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0 dc_date=/1 dc_dates/0 dc_description/0 dc_description=/1
    dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0 dc_identifier/0 dc_identifier=/1 dc_identifiers/0
    dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0 dc_publisher=/1 dc_publishers/0 dc_relation/0
    dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1 dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1
    dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0 dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1
    dc_types/0 description/0 description=/1 link/0 link=/1 name/0 name=/1 new_dc_contributor/0..1
    new_dc_coverage/0..1 new_dc_creator/0..1 new_dc_date/0..1 new_dc_description/0..1 new_dc_format/0..1
    new_dc_identifier/0..1 new_dc_language/0..1 new_dc_publisher/0..1 new_dc_relation/0..1 new_dc_rights/0..1
    new_dc_source/0..1 new_dc_subject/0..1 new_dc_title/0..1 new_dc_type/0..1 title/0 title=/1'
  declare_private_methods 'make_dc_contributors/0 make_dc_coverages/0 make_dc_creators/0 make_dc_dates/0
    make_dc_descriptions/0 make_dc_formats/0 make_dc_identifiers/0 make_dc_languages/0 make_dc_publishers/0
    make_dc_relations/0 make_dc_rights_list/0 make_dc_sources/0 make_dc_subjects/0 make_dc_titles/0 make_dc_types/0
    setup_dc_contributors/2 setup_dc_coverages/2 setup_dc_creators/2 setup_dc_dates/2 setup_dc_descriptions/2
    setup_dc_formats/2 setup_dc_identifiers/2 setup_dc_languages/2 setup_dc_publishers/2 setup_dc_relations/2
    setup_dc_rights_list/2 setup_dc_sources/2 setup_dc_subjects/2 setup_dc_titles/2 setup_dc_types/2'
end
class RSS::Maker::Atom::Entry::Textinput < RSS::Maker::TextinputBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::Atom::Entry::Textinput::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::Atom::Entry::Textinput::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::Atom::Entry::Textinput::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::Atom::Entry::Textinput::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::Atom::Entry::Textinput::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::Atom::Entry::Textinput::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::Atom::Entry::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::Atom::Entry::Textinput::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::Atom::Entry::Textinput::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::Atom::Entry::Textinput::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::Atom::Entry::Textinput::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::Atom::Entry::Textinput::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::Atom::Entry::Textinput::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::Atom::Entry::Textinput::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::Atom::Entry::Textinput::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Entry::Textinput::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed < RSS::Maker::RSSBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_private_methods 'initialize/0..1 make_feed/0 setup_elements/1'
end
class RSS::Maker::Atom::Feed::Channel < RSS::Maker::ChannelBase
  include ::RSS::Maker::SetupDefaultLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'have_required_values?/0 to_feed/1'
  declare_private_methods '_set_default_values/0 not_set_required_variables/0 required_variable_names/0
    variable_is_set?/0 variables/0'
end
class RSS::Maker::ChannelBase::AuthorsBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_author/0 new_child/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Feed::Channel::Authors < RSS::Maker::ChannelBase::AuthorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ChannelBase::AuthorsBase::AuthorBase < RSS::Maker::Base
  include ::RSS::Maker::AtomPersonConstructBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'email/0 email=/1 name/0 name=/1 uri/0 uri=/1'
end
class RSS::Maker::Atom::Feed::Channel::Authors::Author < RSS::Maker::ChannelBase::AuthorsBase::AuthorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::ChannelBase::CategoriesBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_category/0 new_child/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Feed::Channel::Categories < RSS::Maker::ChannelBase::CategoriesBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ChannelBase::CategoriesBase::CategoryBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 domain/0 domain=/1 label/0 label=/1 scheme/0 scheme=/1 term/0 term=/1'
end
class RSS::Maker::Atom::Feed::Channel::Categories::Category < RSS::Maker::ChannelBase::CategoriesBase::CategoryBase
  include ::RSS::Maker::AtomCategory
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  class << self
    declare_methods 'not_set_name/0'
  end
end
class RSS::Maker::Atom::Feed::Channel::Cloud < RSS::Maker::ChannelBase::CloudBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::ChannelBase::ContributorsBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_contributor/0 pop push replace/1 shift
    size to_feed unshift'
end
class RSS::Maker::Atom::Feed::Channel::Contributors < RSS::Maker::ChannelBase::ContributorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ChannelBase::ContributorsBase::ContributorBase < RSS::Maker::Base
  include ::RSS::Maker::AtomPersonConstructBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'email/0 email=/1 name/0 name=/1 uri/0 uri=/1'
end
class RSS::Maker::Atom::Feed::Channel::Contributors::Contributor < RSS::Maker::ChannelBase::ContributorsBase::ContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::ChannelBase::CopyrightBase < RSS::Maker::Base
  include ::RSS::Maker::AtomTextConstructBase
  include ::RSS::Maker::AtomTextConstructBase::EnsureXMLContent
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 type/0 type=/1 xhtml/0 xml_content/0'
end
class RSS::Maker::Atom::Feed::Channel::Copyright < RSS::Maker::ChannelBase::CopyrightBase
  include ::RSS::Maker::AtomTextConstruct
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::Atom::Feed::Channel::Description < RSS::Maker::ChannelBase::DescriptionBase
  include ::RSS::Maker::AtomTextConstruct
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::Atom::Feed::Channel::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::Atom::Feed::Channel::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::Atom::Feed::Channel::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::Atom::Feed::Channel::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::Atom::Feed::Channel::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::Atom::Feed::Channel::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::Atom::Feed::Channel::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::Atom::Feed::Channel::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::Atom::Feed::Channel::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::Atom::Feed::Channel::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::Atom::Feed::Channel::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::Atom::Feed::Channel::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::Atom::Feed::Channel::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::Atom::Feed::Channel::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::Atom::Feed::Channel::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::Generator < RSS::Maker::ChannelBase::GeneratorBase
  include ::RSS::Maker::AtomGenerator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  class << self
    declare_methods 'not_set_name/0'
  end
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon < RSS::Maker::ImageFaviconModel::ImageFaviconBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ChannelBase::LinksBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_link/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::Atom::Feed::Channel::Links < RSS::Maker::ChannelBase::LinksBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ChannelBase::LinksBase::LinkBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'href/0 href=/1 hreflang/0 hreflang=/1 length/0 length=/1 rel/0 rel=/1 title/0 title=/1 type/0
    type=/1'
end
class RSS::Maker::Atom::Feed::Channel::Links::Link < RSS::Maker::ChannelBase::LinksBase::LinkBase
  include ::RSS::Maker::AtomLink
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  class << self
    declare_methods 'not_set_name/0'
  end
end
class RSS::Maker::Atom::Feed::Channel::SkipDays < RSS::Maker::ChannelBase::SkipDaysBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::Atom::Feed::Channel::SkipDays::Day < RSS::Maker::ChannelBase::SkipDaysBase::DayBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::SkipHours < RSS::Maker::ChannelBase::SkipHoursBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::Atom::Feed::Channel::SkipHours::Hour < RSS::Maker::ChannelBase::SkipHoursBase::HourBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Channel::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::ChannelBase::TitleBase < RSS::Maker::Base
  include ::RSS::Maker::AtomTextConstructBase
  include ::RSS::Maker::AtomTextConstructBase::EnsureXMLContent
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 type/0 type=/1 xhtml/0 xml_content/0'
end
class RSS::Maker::Atom::Feed::Channel::Title < RSS::Maker::ChannelBase::TitleBase
  include ::RSS::Maker::AtomTextConstruct
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::Atom::Feed::Image < RSS::Maker::ImageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/1'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::Atom::Feed::Image::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::Atom::Feed::Image::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::Atom::Feed::Image::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::Atom::Feed::Image::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::Atom::Feed::Image::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::Atom::Feed::Image::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::Atom::Feed::Image::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::Atom::Feed::Image::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::Atom::Feed::Image::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::Atom::Feed::Image::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::Atom::Feed::Image::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::Atom::Feed::Image::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::Atom::Feed::Image::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::Atom::Feed::Image::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::Atom::Feed::Image::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Image::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items < RSS::Maker::ItemsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/1'
end
class RSS::Maker::Atom::Feed::Items::Item < RSS::Maker::ItemsBase::ItemBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'have_required_values?/0 to_feed/1'
  declare_private_methods '_set_default_values/0 not_set_required_variables/0 required_variable_names/0 variables/0'
end
class RSS::Maker::Atom::Feed::Items::Item::Authors < RSS::Maker::ChannelBase::AuthorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::Authors::Author < RSS::Maker::ChannelBase::AuthorsBase::AuthorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::Atom::Feed::Items::Item::Categories < RSS::Maker::ChannelBase::CategoriesBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::Categories::Category < RSS::Maker::ChannelBase::CategoriesBase::CategoryBase
  include ::RSS::Maker::AtomCategory
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  class << self
    declare_methods 'not_set_name/0'
  end
end
class RSS::Maker::ItemsBase::ItemBase::ContentBase < RSS::Maker::Base
  include ::RSS::Maker::AtomTextConstructBase::EnsureXMLContent
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 inline_html?/0 inline_other?/0 inline_other_base64?/0 inline_other_text?/0
    inline_other_xml?/0 inline_text?/0 inline_xhtml?/0 out_of_line?/0 src/0 src=/1 type/0 type=/1 xhtml/0 xml/0
    xml=/1 xml_content/0 xml_content=/1'
end
class RSS::Maker::Atom::Feed::Items::Item::Content < RSS::Maker::ItemsBase::ItemBase::ContentBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2 xml/0'
  declare_private_methods 'required_variable_names/0 variables/0 xml_type?/0'
end
class RSS::Maker::Atom::Feed::Items::Item::Contributors < RSS::Maker::ChannelBase::ContributorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::Contributors::Contributor < RSS::Maker::ChannelBase::ContributorsBase::ContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::ItemsBase::ItemBase::DescriptionBase < RSS::Maker::Base
  include ::RSS::Maker::AtomTextConstructBase
  include ::RSS::Maker::AtomTextConstructBase::EnsureXMLContent
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 type/0 type=/1 xhtml/0 xml_content/0'
end
class RSS::Maker::Atom::Feed::Items::Item::Description < RSS::Maker::ItemsBase::ItemBase::DescriptionBase
  include ::RSS::Maker::AtomTextConstruct
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::Atom::Feed::Items::Item::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::Atom::Feed::Items::Item::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::Atom::Feed::Items::Item::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::Atom::Feed::Items::Item::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::Atom::Feed::Items::Item::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::Atom::Feed::Items::Item::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::Atom::Feed::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::Atom::Feed::Items::Item::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::Atom::Feed::Items::Item::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::Atom::Feed::Items::Item::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::Atom::Feed::Items::Item::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::Atom::Feed::Items::Item::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::Atom::Feed::Items::Item::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::Atom::Feed::Items::Item::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::Atom::Feed::Items::Item::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ItemsBase::ItemBase::EnclosureBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'length/0 length=/1 type/0 type=/1 url/0 url=/1'
end
class RSS::Maker::Atom::Feed::Items::Item::Enclosure < RSS::Maker::ItemsBase::ItemBase::EnclosureBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::ItemsBase::ItemBase::GuidBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 isPermaLink/0 isPermaLink=/1 permanent_link=/1 permanent_link?/0'
end
class RSS::Maker::Atom::Feed::Items::Item::Guid < RSS::Maker::ItemsBase::ItemBase::GuidBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem < RSS::Maker::ImageItemModel::ImageItemBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::Links < RSS::Maker::ChannelBase::LinksBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::Links::Link < RSS::Maker::ChannelBase::LinksBase::LinkBase
  include ::RSS::Maker::AtomLink
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  class << self
    declare_methods 'not_set_name/0'
  end
end
class RSS::Maker::ItemsBase::ItemBase::RightsBase < RSS::Maker::Base
  include ::RSS::Maker::AtomTextConstructBase
  include ::RSS::Maker::AtomTextConstructBase::EnsureXMLContent
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 type/0 type=/1 xhtml/0 xml_content/0'
end
class RSS::Maker::Atom::Feed::Items::Item::Rights < RSS::Maker::ItemsBase::ItemBase::RightsBase
  include ::RSS::Maker::AtomTextConstruct
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::ItemsBase::ItemBase::SourceBase < RSS::Maker::Base
  include ::RSS::Maker::SetupDefaultDate
  AuthorsBase = ::RSS::Maker::ChannelBase::AuthorsBase
  CategoriesBase = ::RSS::Maker::ChannelBase::CategoriesBase
  ContributorsBase = ::RSS::Maker::ChannelBase::ContributorsBase
  GeneratorBase = ::RSS::Maker::ChannelBase::GeneratorBase
  LinksBase = ::RSS::Maker::ChannelBase::LinksBase
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<%dyn>'
  var_type :OTHER_ELEMENTS, '::Array<::String>'
  declare_methods 'authors/0 categories/0 content/0 content=/1 contributors/0 date/0 date=/1 generator/0 icon/0 id/0
    id=/1 link/0 link=/1 links/0 logo/0 rights/0 subtitle/0 title/0 updated/0 updated=/1 url/0 url=/1'
  declare_private_methods 'make_authors/0 make_categories/0 make_contributors/0 make_generator/0 make_icon/0
    make_links/0 make_logo/0 make_rights/0 make_subtitle/0 make_title/0 setup_authors/2 setup_categories/2
    setup_contributors/2 setup_generator/2 setup_icon/2 setup_links/2 setup_logo/2 setup_rights/2 setup_subtitle/2
    setup_title/2'
end
class RSS::Maker::Atom::Feed::Items::Item::Source < RSS::Maker::ItemsBase::ItemBase::SourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0 variables/0'
end
class RSS::Maker::Atom::Feed::Items::Item::Source::Authors < RSS::Maker::ChannelBase::AuthorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::Source::Authors::Author < RSS::Maker::ChannelBase::AuthorsBase::AuthorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::Atom::Feed::Items::Item::Source::Categories < RSS::Maker::ChannelBase::CategoriesBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::Source::Categories::Category < RSS::Maker::ChannelBase::CategoriesBase::CategoryBase
  include ::RSS::Maker::AtomCategory
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  class << self
    declare_methods 'not_set_name/0'
  end
end
class RSS::Maker::Atom::Feed::Items::Item::Source::Contributors < RSS::Maker::ChannelBase::ContributorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::Source::Contributors::Contributor < RSS::Maker::ChannelBase::ContributorsBase::ContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::Atom::Feed::Items::Item::Source::Generator < RSS::Maker::ChannelBase::GeneratorBase
  include ::RSS::Maker::AtomGenerator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  class << self
    declare_methods 'not_set_name/0'
  end
end
class RSS::Maker::ItemsBase::ItemBase::SourceBase::IconBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'url/0 url=/1'
end
class RSS::Maker::Atom::Feed::Items::Item::Source::Icon < RSS::Maker::ItemsBase::ItemBase::SourceBase::IconBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::Atom::Feed::Items::Item::Source::Links < RSS::Maker::ChannelBase::LinksBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::Source::Links::Link < RSS::Maker::ChannelBase::LinksBase::LinkBase
  include ::RSS::Maker::AtomLink
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  class << self
    declare_methods 'not_set_name/0'
  end
end
class RSS::Maker::ItemsBase::ItemBase::SourceBase::LogoBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'uri/0 uri=/1'
end
class RSS::Maker::Atom::Feed::Items::Item::Source::Logo < RSS::Maker::ItemsBase::ItemBase::SourceBase::LogoBase
  include ::RSS::Maker::AtomLogo
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  class << self
    declare_methods 'not_set_name/0'
  end
end
class RSS::Maker::ItemsBase::ItemBase::SourceBase::RightsBase < RSS::Maker::Base
  include ::RSS::Maker::AtomTextConstructBase
  include ::RSS::Maker::AtomTextConstructBase::EnsureXMLContent
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 type/0 type=/1 xhtml/0 xml_content/0'
end
class RSS::Maker::Atom::Feed::Items::Item::Source::Rights < RSS::Maker::ItemsBase::ItemBase::SourceBase::RightsBase
  include ::RSS::Maker::AtomTextConstruct
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::ItemsBase::ItemBase::SourceBase::SubtitleBase < RSS::Maker::Base
  include ::RSS::Maker::AtomTextConstructBase
  include ::RSS::Maker::AtomTextConstructBase::EnsureXMLContent
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 type/0 type=/1 xhtml/0 xml_content/0'
end
class RSS::Maker::Atom::Feed::Items::Item::Source::Subtitle < RSS::Maker::ItemsBase::ItemBase::SourceBase::SubtitleBase
  include ::RSS::Maker::AtomTextConstruct
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::ItemsBase::ItemBase::SourceBase::TitleBase < RSS::Maker::Base
  include ::RSS::Maker::AtomTextConstructBase
  include ::RSS::Maker::AtomTextConstructBase::EnsureXMLContent
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 type/0 type=/1 xhtml/0 xml_content/0'
end
class RSS::Maker::Atom::Feed::Items::Item::Source::Title < RSS::Maker::ItemsBase::ItemBase::SourceBase::TitleBase
  include ::RSS::Maker::AtomTextConstruct
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::Atom::Feed::Items::Item::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::ItemsBase::ItemBase::TitleBase < RSS::Maker::Base
  include ::RSS::Maker::AtomTextConstructBase
  include ::RSS::Maker::AtomTextConstructBase::EnsureXMLContent
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 type/0 type=/1 xhtml/0 xml_content/0'
end
class RSS::Maker::Atom::Feed::Items::Item::Title < RSS::Maker::ItemsBase::ItemBase::TitleBase
  include ::RSS::Maker::AtomTextConstruct
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::Atom::Feed::Items::Item::TrackBackAbouts < RSS::Maker::TrackBackModel::TrackBackAboutsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Items::Item::TrackBackAbouts::TrackBackAbout < RSS::Maker::TrackBackModel::TrackBackAboutsBase::TrackBackAboutBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase::TaxonomyTopicBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::TaxonomyTopics::TaxonomyTopic::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::Atom::Feed::Textinput < RSS::Maker::TextinputBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::Atom::Feed::Textinput::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::Atom::Feed::Textinput::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::Atom::Feed::Textinput::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::Atom::Feed::Textinput::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::Atom::Feed::Textinput::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::Atom::Feed::Textinput::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::Atom::Feed::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::Atom::Feed::Textinput::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::Atom::Feed::Textinput::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::Atom::Feed::Textinput::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::Atom::Feed::Textinput::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::Atom::Feed::Textinput::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::Atom::Feed::Textinput::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::Atom::Feed::Textinput::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::Atom::Feed::Textinput::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::Atom::Feed::Textinput::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
module RSS::Maker::AtomCategory
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0 variables/0'
end
module RSS::Maker::AtomGenerator
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
module RSS::Maker::AtomLink
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
module RSS::Maker::AtomLogo
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
module RSS::Maker::AtomPersonConstructBase
  class << self
    declare_methods 'append_features/1'
  end
end
module RSS::Maker::AtomPersons
  declare_private_methods 'def_atom_persons/3..4'
  class << self
    declare_methods 'def_atom_persons/3..4'
  end
end
module RSS::Maker::AtomTextConstruct
  declare_private_methods 'required_variable_names/0 variables/0'
  class << self
    declare_methods 'def_atom_text_construct/3..5'
  end
end
module RSS::Maker::AtomTextConstructBase
  class << self
    declare_methods 'append_features/1'
  end
end
module RSS::Maker::AtomTextConstructBase::EnsureXMLContent
  declare_methods 'ensure_xml_content/1 xhtml=/1 xml_content=/1'
  declare_private_methods 'set_xhtml_uri_as_default_uri/1'
  class << self
    declare_methods 'included/1'
  end
end
module RSS::Maker::ITunesChannelModel
  extend ::RSS::Maker::ITunesBaseModel
  class << self
    declare_methods 'append_features/1'
  end
end
class RSS::Maker::ITunesChannelModel::ITunesCategoriesBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_category/0 new_child/0 pop push replace/1 shift size
    to_feed unshift'
end
class RSS::Maker::ChannelBase::ITunesCategories < RSS::Maker::ITunesChannelModel::ITunesCategoriesBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ITunesChannelModel::ITunesCategoriesBase::ITunesCategoryBase < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first have_required_values?/0 last new_category/0 new_child/0 pop
    push replace/1 shift size text/0 text=/1 to_feed/2 to_feed_for_categories unshift'
end
class RSS::Maker::ChannelBase::ITunesCategories::ITunesCategory < RSS::Maker::ITunesChannelModel::ITunesCategoriesBase::ITunesCategoryBase
  ITunesCategory = ::RSS::Maker::ChannelBase::ITunesCategories::ITunesCategory
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ITunesChannelModel::ITunesImageBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'href/0 href=/1 to_feed/2'
end
class RSS::Maker::ChannelBase::ITunesImage < RSS::Maker::ITunesChannelModel::ITunesImageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ITunesChannelModel::ITunesOwnerBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'itunes_email/0 itunes_email=/1 itunes_name/0 itunes_name=/1 to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::ChannelBase::ITunesOwner < RSS::Maker::ITunesChannelModel::ITunesOwnerBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
module RSS::Maker::ContentModel
  class << self
    declare_methods 'append_features/1'
  end
end
module RSS::Maker::ITunesBaseModel
  declare_methods 'def_class_accessor/3.. def_csv_accessor/2 def_elements_class_accessor/6..7
    def_explicit_clean_other_accessor/2 def_yes_other_accessor/2'
end
module RSS::Maker::ITunesItemModel
  extend ::RSS::Maker::ITunesBaseModel
  class << self
    declare_methods 'append_features/1'
  end
end
class RSS::Maker::ITunesItemModel::ITunesDurationBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'content/0 content=/1 hour/0 hour=/1 minute/0 minute=/1 second/0 second=/1 to_feed/2'
  declare_private_methods 'update_content/0'
end
class RSS::Maker::ITunesItemModel::ITunesImageBase < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'href/0 href=/1 to_feed/2'
end
class RSS::Maker::ItemsBase::ItemBase::ITunesDuration < RSS::Maker::ITunesItemModel::ITunesDurationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::ItemsBase::ItemBase::ITunesImage < RSS::Maker::ITunesItemModel::ITunesImageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS09 < RSS::Maker::RSSBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_private_methods 'initialize/1 make_feed/0 setup_elements/1'
end
class RSS::Maker::RSS091 < RSS::Maker::RSS09
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_private_methods 'initialize/0..1'
end
class RSS::Maker::RSS09::Channel < RSS::Maker::ChannelBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/1'
  declare_private_methods 'not_set_required_variables/0 required_variable_names/0 setup_image/1 setup_items/1
    setup_textinput/1 variables/0'
end
class RSS::Maker::RSS091::Channel < RSS::Maker::RSS09::Channel
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS091::Channel::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS091::Channel::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS091::Channel::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS091::Channel::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS091::Channel::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS091::Channel::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS091::Channel::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS091::Channel::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS091::Channel::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS091::Channel::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS091::Channel::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS091::Channel::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS091::Channel::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS091::Channel::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS091::Channel::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon < RSS::Maker::ImageFaviconModel::ImageFaviconBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Channel::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS09::Image < RSS::Maker::ImageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/1'
  declare_private_methods 'required_element?/0 required_variable_names/0'
end
class RSS::Maker::RSS091::Image < RSS::Maker::RSS09::Image
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS091::Image::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS091::Image::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS091::Image::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS091::Image::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS091::Image::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS091::Image::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS091::Image::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS091::Image::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS091::Image::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS091::Image::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS091::Image::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS091::Image::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS091::Image::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS091::Image::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS091::Image::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Image::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS09::Items < RSS::Maker::ItemsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/1'
end
class RSS::Maker::RSS091::Items < RSS::Maker::RSS09::Items
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS09::Items::Item < RSS::Maker::ItemsBase::ItemBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/1'
  declare_private_methods 'not_set_required_variables/0 required_variable_names/0'
end
class RSS::Maker::RSS091::Items::Item < RSS::Maker::RSS09::Items::Item
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS091::Items::Item::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS091::Items::Item::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS091::Items::Item::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS091::Items::Item::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS091::Items::Item::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS091::Items::Item::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS091::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS091::Items::Item::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS091::Items::Item::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS091::Items::Item::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS091::Items::Item::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS091::Items::Item::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS091::Items::Item::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS091::Items::Item::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS091::Items::Item::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem < RSS::Maker::ImageItemModel::ImageItemBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS091::Items::Item::TrackBackAbouts < RSS::Maker::TrackBackModel::TrackBackAboutsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Items::Item::TrackBackAbouts::TrackBackAbout < RSS::Maker::TrackBackModel::TrackBackAboutsBase::TrackBackAboutBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase::TaxonomyTopicBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::TaxonomyTopics::TaxonomyTopic::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS09::Textinput < RSS::Maker::TextinputBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/1'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS091::Textinput < RSS::Maker::RSS09::Textinput
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS091::Textinput::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS091::Textinput::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS091::Textinput::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS091::Textinput::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS091::Textinput::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS091::Textinput::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS091::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS091::Textinput::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS091::Textinput::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS091::Textinput::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS091::Textinput::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS091::Textinput::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS091::Textinput::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS091::Textinput::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS091::Textinput::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS091::Textinput::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092 < RSS::Maker::RSS09
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_private_methods 'initialize/0..1'
end
class RSS::Maker::RSS092::Channel < RSS::Maker::RSS09::Channel
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS092::Channel::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS092::Channel::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS092::Channel::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS092::Channel::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS092::Channel::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS092::Channel::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS092::Channel::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS092::Channel::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS092::Channel::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS092::Channel::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS092::Channel::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS092::Channel::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS092::Channel::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS092::Channel::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS092::Channel::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon < RSS::Maker::ImageFaviconModel::ImageFaviconBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Channel::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS092::Image < RSS::Maker::RSS09::Image
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS092::Image::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS092::Image::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS092::Image::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS092::Image::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS092::Image::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS092::Image::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS092::Image::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS092::Image::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS092::Image::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS092::Image::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS092::Image::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS092::Image::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS092::Image::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS092::Image::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS092::Image::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Image::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items < RSS::Maker::RSS09::Items
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item < RSS::Maker::RSS09::Items::Item
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS092::Items::Item::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS092::Items::Item::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS092::Items::Item::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS092::Items::Item::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS092::Items::Item::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS092::Items::Item::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS092::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS092::Items::Item::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS092::Items::Item::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS092::Items::Item::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS092::Items::Item::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS092::Items::Item::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS092::Items::Item::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS092::Items::Item::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS092::Items::Item::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem < RSS::Maker::ImageItemModel::ImageItemBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS092::Items::Item::TrackBackAbouts < RSS::Maker::TrackBackModel::TrackBackAboutsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Items::Item::TrackBackAbouts::TrackBackAbout < RSS::Maker::TrackBackModel::TrackBackAboutsBase::TrackBackAboutBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase::TaxonomyTopicBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::TaxonomyTopics::TaxonomyTopic::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS092::Textinput < RSS::Maker::RSS09::Textinput
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS092::Textinput::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS092::Textinput::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS092::Textinput::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS092::Textinput::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS092::Textinput::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS092::Textinput::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS092::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS092::Textinput::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS092::Textinput::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS092::Textinput::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS092::Textinput::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS092::Textinput::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS092::Textinput::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS092::Textinput::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS092::Textinput::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS092::Textinput::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS09::Channel::Authors < RSS::Maker::ChannelBase::AuthorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS09::Channel::Authors::Author < RSS::Maker::ChannelBase::AuthorsBase::AuthorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS09::Channel::Categories < RSS::Maker::ChannelBase::CategoriesBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Channel::Categories::Category < RSS::Maker::ChannelBase::CategoriesBase::CategoryBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS09::Channel::Cloud < RSS::Maker::ChannelBase::CloudBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Channel::Contributors < RSS::Maker::ChannelBase::ContributorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS09::Channel::Contributors::Contributor < RSS::Maker::ChannelBase::ContributorsBase::ContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS09::Channel::Copyright < RSS::Maker::ChannelBase::CopyrightBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS09::Channel::Description < RSS::Maker::ChannelBase::DescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS09::Channel::Generator < RSS::Maker::ChannelBase::GeneratorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS09::Channel::Links < RSS::Maker::ChannelBase::LinksBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS09::Channel::Links::Link < RSS::Maker::ChannelBase::LinksBase::LinkBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS09::Channel::SkipDays < RSS::Maker::ChannelBase::SkipDaysBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS09::Channel::SkipDays::Day < RSS::Maker::ChannelBase::SkipDaysBase::DayBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS09::Channel::SkipHours < RSS::Maker::ChannelBase::SkipHoursBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS09::Channel::SkipHours::Hour < RSS::Maker::ChannelBase::SkipHoursBase::HourBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS09::Channel::Title < RSS::Maker::ChannelBase::TitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS09::Items::Item::Authors < RSS::Maker::ChannelBase::AuthorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Authors::Author < RSS::Maker::ChannelBase::AuthorsBase::AuthorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS09::Items::Item::Categories < RSS::Maker::ChannelBase::CategoriesBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Categories::Category < RSS::Maker::ChannelBase::CategoriesBase::CategoryBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS09::Items::Item::Content < RSS::Maker::ItemsBase::ItemBase::ContentBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS09::Items::Item::Contributors < RSS::Maker::ChannelBase::ContributorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS09::Items::Item::Contributors::Contributor < RSS::Maker::ChannelBase::ContributorsBase::ContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS09::Items::Item::Description < RSS::Maker::ItemsBase::ItemBase::DescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS09::Items::Item::Enclosure < RSS::Maker::ItemsBase::ItemBase::EnclosureBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Guid < RSS::Maker::ItemsBase::ItemBase::GuidBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Links < RSS::Maker::ChannelBase::LinksBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS09::Items::Item::Links::Link < RSS::Maker::ChannelBase::LinksBase::LinkBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS09::Items::Item::Rights < RSS::Maker::ItemsBase::ItemBase::RightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS09::Items::Item::Source < RSS::Maker::ItemsBase::ItemBase::SourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Source::Authors < RSS::Maker::ChannelBase::AuthorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Source::Authors::Author < RSS::Maker::ChannelBase::AuthorsBase::AuthorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS09::Items::Item::Source::Categories < RSS::Maker::ChannelBase::CategoriesBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Source::Categories::Category < RSS::Maker::ChannelBase::CategoriesBase::CategoryBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS09::Items::Item::Source::Contributors < RSS::Maker::ChannelBase::ContributorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Source::Contributors::Contributor < RSS::Maker::ChannelBase::ContributorsBase::ContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS09::Items::Item::Source::Generator < RSS::Maker::ChannelBase::GeneratorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Source::Icon < RSS::Maker::ItemsBase::ItemBase::SourceBase::IconBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Source::Links < RSS::Maker::ChannelBase::LinksBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Source::Links::Link < RSS::Maker::ChannelBase::LinksBase::LinkBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS09::Items::Item::Source::Logo < RSS::Maker::ItemsBase::ItemBase::SourceBase::LogoBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Source::Rights < RSS::Maker::ItemsBase::ItemBase::SourceBase::RightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Source::Subtitle < RSS::Maker::ItemsBase::ItemBase::SourceBase::SubtitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Source::Title < RSS::Maker::ItemsBase::ItemBase::SourceBase::TitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS09::Items::Item::Title < RSS::Maker::ItemsBase::ItemBase::TitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS10 < RSS::Maker::RSSBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_private_methods 'initialize/0..1 make_feed/0 setup_elements/1'
end
class RSS::Maker::RSS10::Channel < RSS::Maker::ChannelBase
  include ::RSS::Maker::SetupDefaultLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/1'
  declare_private_methods 'not_set_required_variables/0 required_variable_names/0 setup_image/1 setup_items/1
    setup_textinput/1'
end
class RSS::Maker::RSS10::Channel::Authors < RSS::Maker::ChannelBase::AuthorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS10::Channel::Authors::Author < RSS::Maker::ChannelBase::AuthorsBase::AuthorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS10::Channel::Categories < RSS::Maker::ChannelBase::CategoriesBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Channel::Categories::Category < RSS::Maker::ChannelBase::CategoriesBase::CategoryBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::Cloud < RSS::Maker::ChannelBase::CloudBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Channel::Contributors < RSS::Maker::ChannelBase::ContributorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS10::Channel::Contributors::Contributor < RSS::Maker::ChannelBase::ContributorsBase::ContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::Copyright < RSS::Maker::ChannelBase::CopyrightBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS10::Channel::Description < RSS::Maker::ChannelBase::DescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS10::Channel::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS10::Channel::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS10::Channel::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS10::Channel::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS10::Channel::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS10::Channel::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS10::Channel::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS10::Channel::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS10::Channel::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS10::Channel::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS10::Channel::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS10::Channel::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS10::Channel::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS10::Channel::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS10::Channel::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS10::Channel::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::Generator < RSS::Maker::ChannelBase::GeneratorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS10::Channel::ImageFavicon < RSS::Maker::ImageFaviconModel::ImageFaviconBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::Links < RSS::Maker::ChannelBase::LinksBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS10::Channel::Links::Link < RSS::Maker::ChannelBase::LinksBase::LinkBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS10::Channel::SkipDays < RSS::Maker::ChannelBase::SkipDaysBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Channel::SkipDays::Day < RSS::Maker::ChannelBase::SkipDaysBase::DayBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::SkipHours < RSS::Maker::ChannelBase::SkipHoursBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Channel::SkipHours::Hour < RSS::Maker::ChannelBase::SkipHoursBase::HourBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Channel::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS10::Channel::Title < RSS::Maker::ChannelBase::TitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS10::Image < RSS::Maker::ImageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'have_required_values?/0 to_feed/1'
  declare_private_methods 'required_variable_names/0 variables/0'
end
class RSS::Maker::RSS10::Image::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS10::Image::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS10::Image::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS10::Image::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS10::Image::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS10::Image::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS10::Image::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS10::Image::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS10::Image::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS10::Image::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS10::Image::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS10::Image::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS10::Image::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS10::Image::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS10::Image::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS10::Image::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Image::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items < RSS::Maker::ItemsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/1'
end
class RSS::Maker::RSS10::Items::Item < RSS::Maker::ItemsBase::ItemBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/1'
  declare_private_methods 'not_set_required_variables/0 required_variable_names/0 variables/0'
end
class RSS::Maker::RSS10::Items::Item::Authors < RSS::Maker::ChannelBase::AuthorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::Authors::Author < RSS::Maker::ChannelBase::AuthorsBase::AuthorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::Categories < RSS::Maker::ChannelBase::CategoriesBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::Categories::Category < RSS::Maker::ChannelBase::CategoriesBase::CategoryBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::Content < RSS::Maker::ItemsBase::ItemBase::ContentBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS10::Items::Item::Contributors < RSS::Maker::ChannelBase::ContributorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS10::Items::Item::Contributors::Contributor < RSS::Maker::ChannelBase::ContributorsBase::ContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::Description < RSS::Maker::ItemsBase::ItemBase::DescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS10::Items::Item::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS10::Items::Item::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS10::Items::Item::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS10::Items::Item::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS10::Items::Item::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS10::Items::Item::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS10::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS10::Items::Item::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS10::Items::Item::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS10::Items::Item::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS10::Items::Item::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS10::Items::Item::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS10::Items::Item::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS10::Items::Item::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS10::Items::Item::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::Enclosure < RSS::Maker::ItemsBase::ItemBase::EnclosureBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::Guid < RSS::Maker::ItemsBase::ItemBase::GuidBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::ImageItem < RSS::Maker::ImageItemModel::ImageItemBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::Links < RSS::Maker::ChannelBase::LinksBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::Links::Link < RSS::Maker::ChannelBase::LinksBase::LinkBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::Rights < RSS::Maker::ItemsBase::ItemBase::RightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS10::Items::Item::Source < RSS::Maker::ItemsBase::ItemBase::SourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::Source::Authors < RSS::Maker::ChannelBase::AuthorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::Source::Authors::Author < RSS::Maker::ChannelBase::AuthorsBase::AuthorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::Source::Categories < RSS::Maker::ChannelBase::CategoriesBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::Source::Categories::Category < RSS::Maker::ChannelBase::CategoriesBase::CategoryBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::Source::Contributors < RSS::Maker::ChannelBase::ContributorsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::Source::Contributors::Contributor < RSS::Maker::ChannelBase::ContributorsBase::ContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::Source::Generator < RSS::Maker::ChannelBase::GeneratorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::Source::Icon < RSS::Maker::ItemsBase::ItemBase::SourceBase::IconBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::Source::Links < RSS::Maker::ChannelBase::LinksBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::Source::Links::Link < RSS::Maker::ChannelBase::LinksBase::LinkBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::Source::Logo < RSS::Maker::ItemsBase::ItemBase::SourceBase::LogoBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::Source::Rights < RSS::Maker::ItemsBase::ItemBase::SourceBase::RightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::Source::Subtitle < RSS::Maker::ItemsBase::ItemBase::SourceBase::SubtitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::Source::Title < RSS::Maker::ItemsBase::ItemBase::SourceBase::TitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed'
end
class RSS::Maker::RSS10::Items::Item::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS10::Items::Item::Title < RSS::Maker::ItemsBase::ItemBase::TitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS10::Items::Item::TrackBackAbouts < RSS::Maker::TrackBackModel::TrackBackAboutsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Items::Item::TrackBackAbouts::TrackBackAbout < RSS::Maker::TrackBackModel::TrackBackAboutsBase::TrackBackAboutBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase::TaxonomyTopicBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::TaxonomyTopics::TaxonomyTopic::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS10::Textinput < RSS::Maker::TextinputBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'have_required_values?/0 to_feed/1'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS10::Textinput::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS10::Textinput::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS10::Textinput::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS10::Textinput::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS10::Textinput::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS10::Textinput::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS10::Textinput::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS10::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS10::Textinput::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS10::Textinput::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS10::Textinput::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS10::Textinput::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS10::Textinput::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS10::Textinput::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS10::Textinput::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS10::Textinput::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS10::Textinput::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20 < RSS::Maker::RSS09
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_private_methods 'initialize/0..1'
end
class RSS::Maker::RSS20::Channel < RSS::Maker::RSS09::Channel
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS20::Channel::Categories < RSS::Maker::RSS09::Channel::Categories
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS20::Channel::Categories::Category < RSS::Maker::RSS09::Channel::Categories::Category
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS20::Channel::Cloud < RSS::Maker::RSS09::Channel::Cloud
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS20::Channel::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS20::Channel::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS20::Channel::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS20::Channel::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS20::Channel::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS20::Channel::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS20::Channel::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS20::Channel::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS20::Channel::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS20::Channel::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS20::Channel::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS20::Channel::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS20::Channel::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS20::Channel::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS20::Channel::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS20::Channel::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::Generator < RSS::Maker::ChannelBase::GeneratorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS20::Channel::ImageFavicon < RSS::Maker::ImageFaviconModel::ImageFaviconBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::ImageFavicon::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::SkipDays < RSS::Maker::RSS09::Channel::SkipDays
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::SkipDays::Day < RSS::Maker::RSS09::Channel::SkipDays::Day
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::SkipHours < RSS::Maker::RSS09::Channel::SkipHours
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::SkipHours::Hour < RSS::Maker::RSS09::Channel::SkipHours::Hour
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Channel::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS20::Image < RSS::Maker::RSS09::Image
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_private_methods 'required_element?/0'
end
class RSS::Maker::RSS20::Image::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS20::Image::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS20::Image::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS20::Image::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS20::Image::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS20::Image::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS20::Image::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS20::Image::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS20::Image::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS20::Image::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS20::Image::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS20::Image::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS20::Image::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS20::Image::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS20::Image::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS20::Image::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Image::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items < RSS::Maker::RSS09::Items
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item < RSS::Maker::RSS09::Items::Item
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_private_methods 'not_set_required_variables/0 required_variable_names/0 variables/0'
end
class RSS::Maker::RSS20::Items::Item::Authors < RSS::Maker::RSS09::Items::Item::Authors
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS20::Items::Item::Authors::Author < RSS::Maker::RSS09::Items::Item::Authors::Author
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS20::Items::Item::Categories < RSS::Maker::RSS09::Items::Item::Categories
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS20::Items::Item::Categories::Category < RSS::Maker::RSS09::Items::Item::Categories::Category
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS20::Items::Item::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS20::Items::Item::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS20::Items::Item::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS20::Items::Item::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS20::Items::Item::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS20::Items::Item::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS20::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS20::Items::Item::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS20::Items::Item::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS20::Items::Item::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS20::Items::Item::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS20::Items::Item::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS20::Items::Item::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS20::Items::Item::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS20::Items::Item::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::Enclosure < RSS::Maker::RSS09::Items::Item::Enclosure
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS20::Items::Item::Guid < RSS::Maker::RSS09::Items::Item::Guid
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS20::Items::Item::ImageItem < RSS::Maker::ImageItemModel::ImageItemBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::ImageItem::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::Source < RSS::Maker::RSS09::Items::Item::Source
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
  declare_private_methods 'required_variable_names/0'
end
class RSS::Maker::RSS20::Items::Item::Source::Links < RSS::Maker::RSS09::Items::Item::Source::Links
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS20::Items::Item::Source::Links::Link < RSS::Maker::RSS09::Items::Item::Source::Links::Link
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS20::Items::Item::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS20::Items::Item::TrackBackAbouts < RSS::Maker::TrackBackModel::TrackBackAboutsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Items::Item::TrackBackAbouts::TrackBackAbout < RSS::Maker::TrackBackModel::TrackBackAboutsBase::TrackBackAboutBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic < RSS::Maker::TaxonomyTopicModel::TaxonomyTopicsBase::TaxonomyTopicBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::TaxonomyTopics::TaxonomyTopic::TaxonomyTopics < RSS::Maker::TaxonomyTopicsModel::TaxonomyTopicsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'to_feed/2'
end
class RSS::Maker::RSS20::Textinput < RSS::Maker::RSS09::Textinput
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreContributors < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase
  Contributor = ::RSS::Maker::RSS20::Textinput::DublinCoreContributors::DublinCoreContributor
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreContributors::DublinCoreContributor < RSS::Maker::DublinCoreModel::DublinCoreContributorsBase::DublinCoreContributorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreCoverages < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase
  Coverage = ::RSS::Maker::RSS20::Textinput::DublinCoreCoverages::DublinCoreCoverage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreCoverages::DublinCoreCoverage < RSS::Maker::DublinCoreModel::DublinCoreCoveragesBase::DublinCoreCoverageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreCreators < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase
  Creator = ::RSS::Maker::RSS20::Textinput::DublinCoreCreators::DublinCoreCreator
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreCreators::DublinCoreCreator < RSS::Maker::DublinCoreModel::DublinCoreCreatorsBase::DublinCoreCreatorBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreDates < RSS::Maker::DublinCoreModel::DublinCoreDatesBase
  Date = ::RSS::Maker::RSS20::Textinput::DublinCoreDates::DublinCoreDate
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreDates::DublinCoreDate < RSS::Maker::DublinCoreModel::DublinCoreDatesBase::DublinCoreDateBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreDescriptions < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase
  Description = ::RSS::Maker::RSS20::Textinput::DublinCoreDescriptions::DublinCoreDescription
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreDescriptions::DublinCoreDescription < RSS::Maker::DublinCoreModel::DublinCoreDescriptionsBase::DublinCoreDescriptionBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreFormats < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase
  Format = ::RSS::Maker::RSS20::Textinput::DublinCoreFormats::DublinCoreFormat
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreFormats::DublinCoreFormat < RSS::Maker::DublinCoreModel::DublinCoreFormatsBase::DublinCoreFormatBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreIdentifiers < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase
  Identifier = ::RSS::Maker::RSS20::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreIdentifiers::DublinCoreIdentifier < RSS::Maker::DublinCoreModel::DublinCoreIdentifiersBase::DublinCoreIdentifierBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreLanguages < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase
  Language = ::RSS::Maker::RSS20::Textinput::DublinCoreLanguages::DublinCoreLanguage
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreLanguages::DublinCoreLanguage < RSS::Maker::DublinCoreModel::DublinCoreLanguagesBase::DublinCoreLanguageBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCorePublishers < RSS::Maker::DublinCoreModel::DublinCorePublishersBase
  Publisher = ::RSS::Maker::RSS20::Textinput::DublinCorePublishers::DublinCorePublisher
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCorePublishers::DublinCorePublisher < RSS::Maker::DublinCoreModel::DublinCorePublishersBase::DublinCorePublisherBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreRelations < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase
  Relation = ::RSS::Maker::RSS20::Textinput::DublinCoreRelations::DublinCoreRelation
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreRelations::DublinCoreRelation < RSS::Maker::DublinCoreModel::DublinCoreRelationsBase::DublinCoreRelationBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreRightsList < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase
  Rights = ::RSS::Maker::RSS20::Textinput::DublinCoreRightsList::DublinCoreRights
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreRightsList::DublinCoreRights < RSS::Maker::DublinCoreModel::DublinCoreRightsListBase::DublinCoreRightsBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreSources < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase
  Source = ::RSS::Maker::RSS20::Textinput::DublinCoreSources::DublinCoreSource
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreSources::DublinCoreSource < RSS::Maker::DublinCoreModel::DublinCoreSourcesBase::DublinCoreSourceBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreSubjects < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase
  Subject = ::RSS::Maker::RSS20::Textinput::DublinCoreSubjects::DublinCoreSubject
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreSubjects::DublinCoreSubject < RSS::Maker::DublinCoreModel::DublinCoreSubjectsBase::DublinCoreSubjectBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreTitles < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase
  Title = ::RSS::Maker::RSS20::Textinput::DublinCoreTitles::DublinCoreTitle
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreTitles::DublinCoreTitle < RSS::Maker::DublinCoreModel::DublinCoreTitlesBase::DublinCoreTitleBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreTypes < RSS::Maker::DublinCoreModel::DublinCoreTypesBase
  Type = ::RSS::Maker::RSS20::Textinput::DublinCoreTypes::DublinCoreType
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
class RSS::Maker::RSS20::Textinput::DublinCoreTypes::DublinCoreType < RSS::Maker::DublinCoreModel::DublinCoreTypesBase::DublinCoreTypeBase
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
end
module RSS::Maker::SetupDefaultDate
  declare_private_methods '_parse_date_if_needed/1 _set_default_values/0'
end
module RSS::Maker::SetupDefaultLanguage
  declare_private_methods '_set_default_values/0'
end
module RSS::Maker::SlashModel
  class << self
    declare_methods 'append_features/1'
  end
end
module RSS::Maker::SyndicationModel
  class << self
    declare_methods 'append_features/1'
  end
end
class RSS::Maker::XMLStyleSheets < RSS::Maker::Base
  include ::Enumerable
  extend ::Forwardable
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods '<< [] []= clear each empty? first last new_child/0 new_xml_stylesheet/0 pop push replace/1 shift
    size to_feed unshift'
end
class RSS::Maker::XMLStyleSheets::XMLStyleSheet < RSS::Maker::Base
  var_type %i[NEED_INITIALIZE_VARIABLES OTHER_ELEMENTS], '::Array<%dyn>'
  declare_methods 'alternate/0 alternate=/1 charset/0 charset=/1 href/0 href=/1 media/0 media=/1 title/0 title=/1
    to_feed/1 type/0 type=/1'
  declare_private_methods 'guess_type_if_need/1 required_variable_names/0'
end
class RSS::MissingAttributeError < RSS::InvalidRSSError
  declare_methods 'attribute/0 tag/0'
  declare_private_methods 'initialize/2'
end
class RSS::MissingTagError < RSS::InvalidRSSError
  declare_methods 'parent/0 tag/0'
  declare_private_methods 'initialize/2'
end
class RSS::NSError < RSS::InvalidRSSError
  declare_methods 'prefix/0 tag/0 uri/0'
  declare_private_methods 'initialize/3'
end
class RSS::NotAvailableValueError < RSS::InvalidRSSError
  declare_methods 'attribute/0 tag/0 value/0'
  declare_private_methods 'initialize/2..3'
end
class RSS::NotExpectedTagError < RSS::InvalidRSSError
  declare_methods 'parent/0 tag/0 uri/0'
  declare_private_methods 'initialize/3'
end
class RSS::NotSetError < RSS::Error
  declare_methods 'name/0 variables/0'
  declare_private_methods 'initialize/2'
end
class RSS::NotValidXMLParser < RSS::Error
  declare_private_methods 'initialize/1'
end
class RSS::NotWellFormedError < RSS::Error
  declare_methods 'element/0 line/0'
  declare_private_methods 'initialize/0..2'
end
class RSS::OverlappedPrefixError < RSS::Error
  declare_methods 'prefix/0'
  declare_private_methods 'initialize/1'
end
class RSS::Parser
  extend ::Forwardable
  declare_methods 'do_validate do_validate= ignore_unknown_element ignore_unknown_element= parse rss'
  declare_private_methods 'initialize/1..2 maybe_xml?/1 normalize_rss/1 to_uri/1'
  class << self
    declare_methods 'default_parser/0 default_parser=/1 parse/1..'
    declare_private_methods 'boolean_argument/3'
  end
end
class RSS::RDF < RSS::Element
  include ::RSS::RSS10
  include ::RSS::RootElementMixin
  include ::RSS::TaxonomyTopicModel
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  var_type %i[PREFIX URI], '::String'
  declare_methods 'channel/0 channel=/1 full_name/0 image/0 image=/1 item item= items/0 rss_version/0 set_item
    set_taxo_topic taxo_topic taxo_topic= taxo_topics/0 textinput/0 textinput=/1'
  declare_private_methods 'channel_element/0..2 image_element/0..2 initialize/0..3 item_elements/0..2
    taxo_topic_elements/0..2 textinput_element/0..2'
  class << self
    declare_methods 'required_uri/0'
  end
end
class RSS::RDF::Bag < RSS::Element
  include ::RSS::RSS10
  Li = ::RSS::RDF::Li
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type :TO_ELEMENT_METHODS, '::Array<::String>'
  declare_methods 'full_name/0 li li= lis/0 set_li setup_maker/1'
  declare_private_methods 'initialize li_elements/0..2'
  class << self
    declare_methods 'required_uri/0'
  end
end
class RSS::RDF::Channel < RSS::Element
  include ::RSS::RSS10
  include ::RSS::DublinCoreModel
  include ::RSS::ImageFaviconModel
  include ::RSS::SyndicationModel
  include ::RSS::TaxonomyTopicsModel
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  declare_methods '_sy_updatePeriod=/1 about/0 about=/1 date/0 date=/1 dc_contributor/0 dc_contributor=/1
    dc_contributors/0 dc_coverage/0 dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0
    dc_date=/1 dc_dates/0 dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0
    dc_identifier/0 dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0
    dc_publisher=/1 dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1
    dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0
    dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 description/0 description=/1 image/0 image=/1
    image_favicon/0 image_favicon=/1 items/0 items=/1 link/0 link=/1 set_dc_contributor/1 set_dc_coverage/1
    set_dc_creator/1 set_dc_date/1 set_dc_description/1 set_dc_format/1 set_dc_identifier/1 set_dc_language/1
    set_dc_publisher/1 set_dc_relation/1 set_dc_rights/1 set_dc_source/1 set_dc_subject/1 set_dc_title/1
    set_dc_type/1 sy_updateBase/0 sy_updateBase=/1 sy_updateFrequency/0 sy_updateFrequency=/1 sy_updatePeriod/0
    sy_updatePeriod=/1 taxo_topics/0 taxo_topics=/1 textinput/0 textinput=/1 title/0 title=/1'
  declare_private_methods 'dc_contributor_elements/0..2 dc_coverage_elements/0..2 dc_creator_elements/0..2
    dc_date_elements/0..2 dc_description_elements/0..2 dc_format_elements/0..2 dc_identifier_elements/0..2
    dc_language_elements/0..2 dc_publisher_elements/0..2 dc_relation_elements/0..2 dc_rights_elements/0..2
    dc_source_elements/0..2 dc_subject_elements/0..2 dc_title_elements/0..2 dc_type_elements/0..2
    description_element/0..2 image_element/0..2 image_favicon_element/0..2 initialize items_element/0..2
    link_element/0..2 maker_target/1 setup_maker_attributes/1 sy_updateBase_element/0..2
    sy_updateFrequency_element/0..2 sy_updatePeriod_element/0..2 taxo_topics_element/0..2 textinput_element/0..2
    title_element/0..2'
  class << self
    declare_methods 'required_uri/0'
  end
end
class RSS::RDF::Channel::Image < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'resource/0 resource=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_uri/0'
  end
end
class RSS::RDF::Channel::Items < RSS::Element
  include ::RSS::RSS10
  Seq = ::RSS::RDF::Seq
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'Seq/0 Seq=/1 resources/0'
  declare_private_methods 'Seq_element/0..2 initialize'
  class << self
    declare_methods 'required_uri/0'
  end
end
class RSS::RDF::Channel::Textinput < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'resource/0 resource=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_uri/0'
  end
end
class RSS::RDF::Image < RSS::Element
  include ::RSS::RSS10
  include ::RSS::DublinCoreModel
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  declare_methods 'about/0 about=/1 date/0 date=/1 dc_contributor/0 dc_contributor=/1 dc_contributors/0
    dc_coverage/0 dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0 dc_date=/1
    dc_dates/0 dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0
    dc_identifier/0 dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0
    dc_publisher=/1 dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1
    dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0
    dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 link/0 link=/1 set_dc_contributor/1
    set_dc_coverage/1 set_dc_creator/1 set_dc_date/1 set_dc_description/1 set_dc_format/1 set_dc_identifier/1
    set_dc_language/1 set_dc_publisher/1 set_dc_relation/1 set_dc_rights/1 set_dc_source/1 set_dc_subject/1
    set_dc_title/1 set_dc_type/1 title/0 title=/1 url/0 url=/1'
  declare_private_methods 'dc_contributor_elements/0..2 dc_coverage_elements/0..2 dc_creator_elements/0..2
    dc_date_elements/0..2 dc_description_elements/0..2 dc_format_elements/0..2 dc_identifier_elements/0..2
    dc_language_elements/0..2 dc_publisher_elements/0..2 dc_relation_elements/0..2 dc_rights_elements/0..2
    dc_source_elements/0..2 dc_subject_elements/0..2 dc_title_elements/0..2 dc_type_elements/0..2 initialize
    link_element/0..2 maker_target/1 title_element/0..2 url_element/0..2'
  class << self
    declare_methods 'required_uri/0'
  end
end
class RSS::RDF::Item < RSS::Element
  include ::RSS::RSS10
  include ::RSS::ContentModel
  include ::RSS::DublinCoreModel
  include ::RSS::ImageItemModel
  include ::RSS::SlashModel
  include ::RSS::TaxonomyTopicsModel
  include ::RSS::TrackBackModel10
  include ::RSS::TrackBackUtils
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  declare_methods 'about/0 about=/1 content_encoded/0 content_encoded=/1 date/0 date=/1 dc_contributor/0
    dc_contributor=/1 dc_contributors/0 dc_coverage/0 dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1
    dc_creators/0 dc_date/0 dc_date=/1 dc_dates/0 dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0
    dc_format=/1 dc_formats/0 dc_identifier/0 dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1
    dc_languages/0 dc_publisher/0 dc_publisher=/1 dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0
    dc_rights/0 dc_rights=/1 dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0
    dc_subject=/1 dc_subjects/0 dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 description/0
    description=/1 image_item/0 image_item=/1 link/0 link=/1 set_dc_contributor/1 set_dc_coverage/1 set_dc_creator/1
    set_dc_date/1 set_dc_description/1 set_dc_format/1 set_dc_identifier/1 set_dc_language/1 set_dc_publisher/1
    set_dc_relation/1 set_dc_rights/1 set_dc_source/1 set_dc_subject/1 set_dc_title/1 set_dc_type/1
    set_trackback_about slash_comments/0 slash_comments=/1 slash_department/0 slash_department=/1 slash_hit_parade/0
    slash_hit_parade=/1 slash_hit_parade_content/0 slash_hit_parades/0 slash_section/0 slash_section=/1
    taxo_topics/0 taxo_topics=/1 title/0 title=/1 trackback_about trackback_about= trackback_abouts/0
    trackback_ping/0 trackback_ping=/1'
  declare_private_methods 'content_encoded_element/0..2 dc_contributor_elements/0..2 dc_coverage_elements/0..2
    dc_creator_elements/0..2 dc_date_elements/0..2 dc_description_elements/0..2 dc_format_elements/0..2
    dc_identifier_elements/0..2 dc_language_elements/0..2 dc_publisher_elements/0..2 dc_relation_elements/0..2
    dc_rights_elements/0..2 dc_source_elements/0..2 dc_subject_elements/0..2 dc_title_elements/0..2
    dc_type_elements/0..2 description_element/0..2 image_item_element/0..2 initialize link_element/0..2
    maker_target/1 slash_comments_element/0..2 slash_department_element/0..2 slash_hit_parade_element/0..2
    slash_section_element/0..2 taxo_topics_element/0..2 title_element/0..2 trackback_about_elements/0..2
    trackback_ping_element/0..2'
  class << self
    declare_methods 'required_uri/0'
  end
end
class RSS::RDF::Li < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'full_name/0 resource/0 resource=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_uri/0'
  end
end
class RSS::RDF::Seq < RSS::Element
  include ::RSS::RSS10
  Li = ::RSS::RDF::Li
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type :TO_ELEMENT_METHODS, '::Array<::String>'
  declare_methods 'full_name/0 li li= lis/0 set_li setup_maker/1'
  declare_private_methods 'initialize li_elements/0..2'
  class << self
    declare_methods 'required_uri/0'
  end
end
class RSS::RDF::Textinput < RSS::Element
  include ::RSS::RSS10
  include ::RSS::DublinCoreModel
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  declare_methods 'about/0 about=/1 date/0 date=/1 dc_contributor/0 dc_contributor=/1 dc_contributors/0
    dc_coverage/0 dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0 dc_date=/1
    dc_dates/0 dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0
    dc_identifier/0 dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0
    dc_publisher=/1 dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1
    dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0
    dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 description/0 description=/1 link/0 link=/1
    name/0 name=/1 set_dc_contributor/1 set_dc_coverage/1 set_dc_creator/1 set_dc_date/1 set_dc_description/1
    set_dc_format/1 set_dc_identifier/1 set_dc_language/1 set_dc_publisher/1 set_dc_relation/1 set_dc_rights/1
    set_dc_source/1 set_dc_subject/1 set_dc_title/1 set_dc_type/1 title/0 title=/1'
  declare_private_methods 'dc_contributor_elements/0..2 dc_coverage_elements/0..2 dc_creator_elements/0..2
    dc_date_elements/0..2 dc_description_elements/0..2 dc_format_elements/0..2 dc_identifier_elements/0..2
    dc_language_elements/0..2 dc_publisher_elements/0..2 dc_relation_elements/0..2 dc_rights_elements/0..2
    dc_source_elements/0..2 dc_subject_elements/0..2 dc_title_elements/0..2 dc_type_elements/0..2
    description_element/0..2 initialize link_element/0..2 maker_target/1 name_element/0..2 title_element/0..2'
  class << self
    declare_methods 'required_uri/0'
  end
end
class RSS::REXMLListener < RSS::BaseListener
  include ::REXML::StreamListener
  include ::RSS::ListenerMixin
  declare_methods 'cdata/1 xmldecl/3'
  class << self
    declare_methods 'raise_for_undefined_entity?/0'
  end
end
class RSS::REXMLParser < RSS::BaseParser
  declare_private_methods '_parse/0'
  class << self
    declare_methods 'listener/0'
  end
end
module RSS::RSS09
  var_type :ELEMENTS, '::Array<::String>'
  var_type :NSPOOL, '::Hash<::String, ::String>'
  class << self
    declare_methods 'append_features/1'
  end
end
module RSS::RSS10
  var_type :ELEMENTS, '::Array<::String>'
  var_type :NSPOOL, '::Hash<::String, ::String>'
  class << self
    declare_methods 'append_features/1'
  end
end
module RSS::RootElementMixin
  include ::RSS::XMLStyleSheetMixin
  declare_methods 'encoding/0 encoding=/1 feed_info/0 feed_subtype/0 feed_type/0 feed_version/0 output_encoding/0
    output_encoding=/1 setup_maker/1 standalone/0 standalone=/1 to_atom/1 to_feed/1 to_rss/1 to_xml/0..1 version/0
    version=/1'
  declare_private_methods 'initialize/1..4 maker_target/1 ns_declarations/0 same_feed_type?/1 tag/1..2 xmldecl/0'
end
class RSS::Rss < RSS::Element
  include ::RSS::RSS09
  include ::RSS::RootElementMixin
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'channel/0 channel=/1 feed_version=/1 image/0 items/0 rss_version/0 rss_version=/1
    setup_maker_elements/1 textinput/0'
  declare_private_methods '_attrs/0 channel_element/0..2 initialize/1..4'
end
class RSS::Rss::Channel < RSS::Element
  include ::RSS::RSS09
  include ::RSS::DublinCoreModel
  include ::RSS::ITunesChannelModel
  Category = ::RSS::Rss::Channel::Item::Category
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  declare_methods 'categories/0 category category= cloud/0 cloud=/1 copyright/0 copyright=/1 date/0 date=/1
    date_without_dc_date=/1 dc_contributor/0 dc_contributor=/1 dc_contributors/0 dc_coverage/0 dc_coverage=/1
    dc_coverages/0 dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0 dc_date=/1 dc_dates/0 dc_description/0
    dc_description=/1 dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0 dc_identifier/0 dc_identifier=/1
    dc_identifiers/0 dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0 dc_publisher=/1 dc_publishers/0
    dc_relation/0 dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1 dc_rights_list/0 dc_rightses/0 dc_source/0
    dc_source=/1 dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0 dc_title/0 dc_title=/1 dc_titles/0 dc_type/0
    dc_type=/1 dc_types/0 description/0 description=/1 docs/0 docs=/1 generator/0 generator=/1 image/0 image=/1 item
    item= items/0 itunes_author/0 itunes_author=/1 itunes_block/0 itunes_block=/1 itunes_block?/0
    itunes_categories/0 itunes_category itunes_category= itunes_explicit/0 itunes_explicit=/1 itunes_explicit?/0
    itunes_image/0 itunes_image=/1 itunes_keywords/0 itunes_keywords=/1 itunes_keywords_content/0
    itunes_new_feed_url/0 itunes_new_feed_url=/1 itunes_owner/0 itunes_owner=/1 itunes_subtitle/0 itunes_subtitle=/1
    itunes_summary/0 itunes_summary=/1 itunes_title/0 itunes_title=/1 itunes_type/0 itunes_type=/1 language/0
    language=/1 lastBuildDate/0 lastBuildDate=/1 link/0 link=/1 managingEditor/0 managingEditor=/1 pubDate/0
    pubDate=/1 rating/0 rating=/1 set_category set_dc_contributor/1 set_dc_coverage/1 set_dc_creator/1 set_dc_date/1
    set_dc_description/1 set_dc_format/1 set_dc_identifier/1 set_dc_language/1 set_dc_publisher/1 set_dc_relation/1
    set_dc_rights/1 set_dc_source/1 set_dc_subject/1 set_dc_title/1 set_dc_type/1 set_item set_itunes_category
    skipDays/0 skipDays=/1 skipHours/0 skipHours=/1 textInput/0 textInput=/1 title/0 title=/1 ttl/0 ttl=/1
    webMaster/0 webMaster=/1'
  declare_private_methods 'category_elements/0..2 cloud_element/0..2 copyright_element/0..2
    dc_contributor_elements/0..2 dc_coverage_elements/0..2 dc_creator_elements/0..2 dc_date_elements/0..2
    dc_description_elements/0..2 dc_format_elements/0..2 dc_identifier_elements/0..2 dc_language_elements/0..2
    dc_publisher_elements/0..2 dc_relation_elements/0..2 dc_rights_elements/0..2 dc_source_elements/0..2
    dc_subject_elements/0..2 dc_title_elements/0..2 dc_type_elements/0..2 description_element/0..2 docs_element/0..2
    generator_element/0..2 image_element/0..2 item_elements/0..2 itunes_author_element/0..2
    itunes_block_element/0..2 itunes_category_elements/0..2 itunes_explicit_element/0..2 itunes_image_element/0..2
    itunes_keywords_element/0..2 itunes_new_feed_url_element/0..2 itunes_owner_element/0..2
    itunes_subtitle_element/0..2 itunes_summary_element/0..2 itunes_title_element/0..2 itunes_type_element/0..2
    language_element/0..2 lastBuildDate_element/0..2 link_element/0..2 maker_target/1 managingEditor_element/0..2
    not_need_to_call_setup_maker_variables/0 pubDate_element/0..2 rating_element/0..2 setup_maker_elements/1
    skipDays_element/0..2 skipHours_element/0..2 textInput_element/0..2 title_element/0..2 ttl_element/0..2
    webMaster_element/0..2'
end
class RSS::Rss::Channel::Cloud < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'domain/0 domain=/1 path/0 path=/1 port/0 port=/1 protocol/0 protocol=/1 registerProcedure/0
    registerProcedure=/1'
  declare_private_methods 'initialize'
end
class RSS::Rss::Channel::Image < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'description/0 description=/1 height/0 height=/1 link/0 link=/1 title/0 title=/1 url/0 url=/1
    width/0 width=/1'
  declare_private_methods 'description_element/0..2 height_element/0..2 initialize link_element/0..2 maker_target/1
    title_element/0..2 url_element/0..2 width_element/0..2'
end
class RSS::Rss::Channel::Item < RSS::Element
  include ::RSS::RSS09
  include ::RSS::ContentModel
  include ::RSS::DublinCoreModel
  include ::RSS::ITunesItemModel
  include ::RSS::TrackBackModel20
  include ::RSS::TrackBackUtils
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  declare_methods 'author/0 author=/1 categories/0 category category= comments/0 comments=/1 content_encoded/0
    content_encoded=/1 date/0 date=/1 date_without_dc_date=/1 dc_contributor/0 dc_contributor=/1 dc_contributors/0
    dc_coverage/0 dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0 dc_date=/1
    dc_dates/0 dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0
    dc_identifier/0 dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0
    dc_publisher=/1 dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1
    dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0
    dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 description/0 description=/1 enclosure/0
    enclosure=/1 guid/0 guid=/1 itunes_author/0 itunes_author=/1 itunes_block/0 itunes_block=/1 itunes_block?/0
    itunes_duration/0 itunes_duration=/1 itunes_email/0 itunes_email=/1 itunes_episode/0 itunes_episode=/1
    itunes_episodeType/0 itunes_episodeType=/1 itunes_explicit/0 itunes_explicit=/1 itunes_explicit?/0
    itunes_image/0 itunes_image=/1 itunes_keywords/0 itunes_keywords=/1 itunes_keywords_content/0 itunes_name/0
    itunes_name=/1 itunes_season/0 itunes_season=/1 itunes_subtitle/0 itunes_subtitle=/1 itunes_summary/0
    itunes_summary=/1 itunes_title/0 itunes_title=/1 link/0 link=/1 pubDate/0 pubDate=/1 set_category
    set_dc_contributor/1 set_dc_coverage/1 set_dc_creator/1 set_dc_date/1 set_dc_description/1 set_dc_format/1
    set_dc_identifier/1 set_dc_language/1 set_dc_publisher/1 set_dc_relation/1 set_dc_rights/1 set_dc_source/1
    set_dc_subject/1 set_dc_title/1 set_dc_type/1 set_trackback_about source/0 source=/1 title/0 title=/1
    trackback_about trackback_about= trackback_abouts/0 trackback_ping/0 trackback_ping=/1'
  declare_private_methods '_setup_maker_element/1 author_element/0..2 category_elements/0..2 comments_element/0..2
    content_encoded_element/0..2 dc_contributor_elements/0..2 dc_coverage_elements/0..2 dc_creator_elements/0..2
    dc_date_elements/0..2 dc_description_elements/0..2 dc_format_elements/0..2 dc_identifier_elements/0..2
    dc_language_elements/0..2 dc_publisher_elements/0..2 dc_relation_elements/0..2 dc_rights_elements/0..2
    dc_source_elements/0..2 dc_subject_elements/0..2 dc_title_elements/0..2 dc_type_elements/0..2
    description_element/0..2 enclosure_element/0..2 guid_element/0..2 itunes_author_element/0..2
    itunes_block_element/0..2 itunes_duration_element/0..2 itunes_email_element/0..2 itunes_episodeType_element/0..2
    itunes_episode_element/0..2 itunes_explicit_element/0..2 itunes_image_element/0..2 itunes_keywords_element/0..2
    itunes_name_element/0..2 itunes_season_element/0..2 itunes_subtitle_element/0..2 itunes_summary_element/0..2
    itunes_title_element/0..2 link_element/0..2 maker_target/1 pubDate_element/0..2 setup_maker_element/1
    source_element/0..2 title_element/0..2 trackback_about_elements/0..2 trackback_ping_element/0..2'
end
class RSS::Rss::Channel::Item::Category < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 domain/0 domain=/1'
  declare_private_methods 'initialize maker_target/1 setup_maker_attributes/1'
end
class RSS::Rss::Channel::Item::Enclosure < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'length/0 length=/1 type/0 type=/1 url/0 url=/1'
  declare_private_methods 'initialize maker_target/1 setup_maker_attributes/1'
end
class RSS::Rss::Channel::Item::Guid < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'PermaLink?/0 content/0 content=/1 isPermaLink/0 isPermaLink=/1'
  declare_private_methods '_PermaLink?/0 initialize maker_target/1 setup_maker_attributes/1'
end
class RSS::Rss::Channel::Item::Source < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 url/0 url=/1'
  declare_private_methods 'initialize maker_target/1 setup_maker_attributes/1'
end
class RSS::Rss::Channel::SkipDays < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type :TO_ELEMENT_METHODS, '::Array<::String>'
  declare_methods 'day day= days/0 set_day'
  declare_private_methods 'day_elements/0..2'
end
class RSS::Rss::Channel::SkipDays::Day < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1'
  declare_private_methods 'initialize'
end
class RSS::Rss::Channel::SkipHours < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type :TO_ELEMENT_METHODS, '::Array<::String>'
  declare_methods 'hour hour= hours/0 set_hour'
  declare_private_methods 'hour_elements/0..2'
end
class RSS::Rss::Channel::SkipHours::Hour < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1'
  declare_private_methods 'initialize'
end
class RSS::Rss::Channel::TextInput < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'description/0 description=/1 link/0 link=/1 name/0 name=/1 title/0 title=/1'
  declare_private_methods 'description_element/0..2 initialize link_element/0..2 maker_target/1 name_element/0..2
    title_element/0..2'
end
module RSS::SetupMaker
  declare_methods 'setup_maker/1'
  declare_private_methods 'maker_target/1 not_need_to_call_setup_maker_variables/0 setup_maker_attributes/1
    setup_maker_element/1 setup_maker_elements/1'
end
module RSS::SlashModel
  extend ::RSS::BaseModel
  var_type :ELEMENT_INFOS, '::Array<%dyn>'
  class << self
    declare_methods 'append_features/1'
  end
end
module RSS::SyndicationModel
  extend ::RSS::BaseModel
  var_type %i[ELEMENTS SY_UPDATEPERIOD_AVAILABLE_VALUES], '::Array<::String>'
  declare_private_methods 'validate_sy_updatePeriod/1'
  class << self
    declare_methods 'append_features/1'
  end
end
module RSS::TaxonomyTopicModel
  extend ::RSS::BaseModel
  class << self
    declare_methods 'append_features/1'
  end
end
class RSS::TaxonomyTopicModel::TaxonomyTopic < RSS::Element
  include ::RSS::RSS10
  include ::RSS::DublinCoreModel
  include ::RSS::TaxonomyTopicsModel
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type %i[MUST_CALL_VALIDATORS PLURAL_FORMS], '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  declare_methods 'about/0 about=/1 date/0 date=/1 dc_contributor/0 dc_contributor=/1 dc_contributors/0
    dc_coverage/0 dc_coverage=/1 dc_coverages/0 dc_creator/0 dc_creator=/1 dc_creators/0 dc_date/0 dc_date=/1
    dc_dates/0 dc_description/0 dc_description=/1 dc_descriptions/0 dc_format/0 dc_format=/1 dc_formats/0
    dc_identifier/0 dc_identifier=/1 dc_identifiers/0 dc_language/0 dc_language=/1 dc_languages/0 dc_publisher/0
    dc_publisher=/1 dc_publishers/0 dc_relation/0 dc_relation=/1 dc_relations/0 dc_rights/0 dc_rights=/1
    dc_rights_list/0 dc_rightses/0 dc_source/0 dc_source=/1 dc_sources/0 dc_subject/0 dc_subject=/1 dc_subjects/0
    dc_title/0 dc_title=/1 dc_titles/0 dc_type/0 dc_type=/1 dc_types/0 full_name/0 maker_target/1
    set_dc_contributor/1 set_dc_coverage/1 set_dc_creator/1 set_dc_date/1 set_dc_description/1 set_dc_format/1
    set_dc_identifier/1 set_dc_language/1 set_dc_publisher/1 set_dc_relation/1 set_dc_rights/1 set_dc_source/1
    set_dc_subject/1 set_dc_title/1 set_dc_type/1 taxo_link/0 taxo_link=/1 taxo_topics/0 taxo_topics=/1'
  declare_private_methods 'dc_contributor_elements/0..2 dc_coverage_elements/0..2 dc_creator_elements/0..2
    dc_date_elements/0..2 dc_description_elements/0..2 dc_format_elements/0..2 dc_identifier_elements/0..2
    dc_language_elements/0..2 dc_publisher_elements/0..2 dc_relation_elements/0..2 dc_rights_elements/0..2
    dc_source_elements/0..2 dc_subject_elements/0..2 dc_title_elements/0..2 dc_type_elements/0..2 initialize
    taxo_link_element/0..2 taxo_topics_element/0..2'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
module RSS::TaxonomyTopicsModel
  extend ::RSS::BaseModel
  class << self
    declare_methods 'append_features/1'
  end
end
class RSS::TaxonomyTopicsModel::TaxonomyTopics < RSS::Element
  include ::RSS::RSS10
  Bag = ::RSS::RDF::Bag
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type %i[NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'Bag/0 Bag=/1 full_name/0 maker_target/1 resources/0'
  declare_private_methods 'Bag_element/0..2 initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::TooMuchTagError < RSS::InvalidRSSError
  declare_methods 'parent/0 tag/0'
  declare_private_methods 'initialize/2'
end
module RSS::TrackBackModel10
  extend ::RSS::BaseModel
  extend ::RSS::BaseTrackBackModel
end
class RSS::TrackBackModel10::TrackBackAbout < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'full_name/0 resource/0 resource=/1 value/0 value=/1'
  declare_private_methods 'initialize maker_target/1 setup_maker_attributes/1'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::TrackBackModel10::TrackBackPing < RSS::Element
  include ::RSS::RSS10
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :NEED_INITIALIZE_VARIABLES, '::Array<::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'full_name/0 resource/0 resource=/1 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
module RSS::TrackBackModel20
  extend ::RSS::BaseModel
  extend ::RSS::BaseTrackBackModel
end
class RSS::TrackBackModel20::TrackBackAbout < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
class RSS::TrackBackModel20::TrackBackPing < RSS::Element
  include ::RSS::RSS09
  var_type %i[GET_ATTRIBUTES HAVE_CHILDREN_ELEMENTS MODELS NEED_INITIALIZE_VARIABLES TO_ELEMENT_METHODS], '::Array<%dyn>'
  var_type :MUST_CALL_VALIDATORS, '::Hash<::String, ::String>'
  var_type :PLURAL_FORMS, '::Hash<%dyn, %dyn>'
  declare_methods 'content/0 content=/1 full_name/0 value/0 value=/1'
  declare_private_methods 'initialize'
  class << self
    declare_methods 'required_prefix/0 required_uri/0'
  end
end
module RSS::TrackBackUtils
  declare_private_methods 'trackback_validate/3'
end
class RSS::UnknownConversionMethodError < RSS::Error
  declare_methods 'from/0 to/0'
  declare_private_methods 'initialize/2'
end
class RSS::UnknownTagError < RSS::InvalidRSSError
  declare_methods 'tag/0 uri/0'
  declare_private_methods 'initialize/2'
end
class RSS::UnsupportedMakerVersionError < RSS::Error
  declare_methods 'version/0'
  declare_private_methods 'initialize/1'
end
module RSS::Utils
  declare_private_methods 'element_initialize_arguments?/1 get_file_and_line_from_caller/0..1 h/1 html_escape/1
    new_with_value_if_need/2 to_class_name/1'
  class << self
    declare_methods 'element_initialize_arguments?/1 get_file_and_line_from_caller/0..1 html_escape/1
      new_with_value_if_need/2 to_class_name/1'
  end
end
module RSS::Utils::CSV
  declare_private_methods 'parse/1'
  class << self
    declare_methods 'parse/1'
  end
end
module RSS::Utils::ExplicitCleanOther
  declare_private_methods 'parse/1'
  class << self
    declare_methods 'parse/1'
  end
end
module RSS::Utils::InheritedReader
  declare_methods 'inherited_array_reader/1 inherited_hash_reader/1 inherited_reader/1'
end
module RSS::Utils::YesOther
  declare_private_methods 'parse/1'
  class << self
    declare_methods 'parse/1'
  end
end
module RSS::XML; end
class RSS::XML::Element
  include ::Enumerable
  declare_methods '<</1 []/1 []=/2 attributes/0 children/0 each/0 full_name/0 name/0 prefix/0 uri/0'
  declare_private_methods 'initialize/1..5'
end
class RSS::XMLParserNotFound < RSS::Error
  declare_private_methods 'initialize/0'
end
class RSS::XMLStyleSheet
  include ::RSS::Utils
  var_type :ATTRIBUTES, '::Array<::String>'
  var_type :GUESS_TABLE, '::Hash<::String, ::String>'
  declare_methods 'alternate/0 alternate=/1 charset/0 charset=/1 do_validate/0 do_validate=/1 href/0 href=/1 media/0
    media=/1 setup_maker/1 title/0 title=/1 type/0 type=/1'
  declare_private_methods 'guess_type/1 initialize'
end
module RSS::XMLStyleSheetMixin
  declare_methods 'xml_stylesheets/0 xml_stylesheets=/1'
  declare_private_methods 'initialize xml_stylesheet_pi/0'
end
