Rails.application.routes.draw do
  concern(:reviewable) { resources :reviews, only: %i[index create] }

  root 'books#index'
  get 'about-us', to: 'books#index'
  get 'help/terms' => 'books#index'
  get 'find/:title', to: 'books#show', as: :find_book

  resources :books, concerns: :reviewable do
    get :cover, on: :member
    get 'history'
    collection { get :search }
    new { post :preview }
    resource :loan, only: %i[show create] do
      post :renew
    end
  end
  resources :people, shallow: true, except: :new do
    resources :codices do
      resources :notes
    end
  end
  resources :series, only: %i[index show] do
    scope as: :finished do
      put :reopen, on: :member
      get :summary
    end
    member { scope('teaser') { root to: 'books#show', as: :teaser } }
    namespace(:press) { resources :clippings, only: :index }
  end
  resource :shelf, only: [] do
    resources only: :edit, controller: :books
  end

  namespace :admin do
    root 'books#index'
    resources :books, as: :titles, only: %i[index edit]
  end
  scope '/old', as: 'legacy' do
    resources :tags, only: :show
  end
end
